import { act, render } from '@testing-library/react';
import * as React from 'react';

/** React 18 has neither Activity nor async actions. */
export const isReact18 = React.version.startsWith('18');

/** Like `renderHook`, inside an Activity. Hiding and showing don't render the hook's component. */
export function renderInActivity(useHook, { props = undefined, strict = false } = {}) {
  const result = { current: undefined };
  const report = (value) => void (result.current = value);
  function Page({ props }) {
    const value = useHook(props);
    React.useInsertionEffect(() => report(value));
    return null;
  }
  const Mode = strict ? React.StrictMode : React.Fragment;
  let page = <Page props={props} />;
  let mode = 'visible';
  const tree = () => (
    <Mode>
      <React.Activity mode={mode}>{page}</React.Activity>
    </Mode>
  );
  const view = render(tree());
  async function change(nextMode, nextPage = page) {
    [mode, page] = [nextMode, nextPage];
    await act(async () => view.rerender(tree()));
  }
  return {
    result,
    unmount: view.unmount,
    hide: () => change('hidden'),
    show: () => change('visible'),
    rerender: (props) => change(mode, <Page props={props} />),
  };
}

/** Runs `work` in an action that stays pending until the returned function is called. */
export async function inPendingAction(work) {
  let end;
  const pending = new Promise((resolve) => (end = resolve));
  await act(async () =>
    React.startTransition(async () => {
      work();
      await pending;
    }),
  );
  return () => act(async () => end());
}
