import { act, fireEvent, render, screen } from '@testing-library/react';
import * as React from 'react';
import * as ReactDOM from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { useForm, useInput, useSteps, useValidator } from 'hookbook';

const { Activity, Suspense, startTransition } = React;
const old = React.version.startsWith('18');

/** Slow work that the test finishes. The rules and guards that use it get their signal kept. */
function slow() {
  const calls = [];
  const start = (signal?) =>
    new Promise((resolve, reject) => calls.push({ resolve, reject, signal }));
  return {
    calls,
    start,
    resolve: (value?) => act(async () => calls.at(-1).resolve(value)),
    reject: (message) => act(async () => calls.at(-1).reject(new Error(message))),
  };
}

const forever = new Promise(() => {});
function Stall({ on }) {
  if (on) throw forever;
  return null;
}

const HIDERS = {
  Activity: ({ hidden, children }) => (
    <Activity mode={hidden ? 'hidden' : 'visible'}>{children}</Activity>
  ),
  Suspense: ({ hidden, children }) => (
    <Suspense>
      {children}
      <Stall on={hidden} />
    </Suspense>
  ),
};

function mount(useHook, Hider = HIDERS.Suspense) {
  const seen = { current: undefined };
  function Caller() {
    const result = useHook();
    React.useLayoutEffect(() => void (seen.current = result));
    return null;
  }
  // One element, so that showing it again doesn't render it for us.
  const caller = <Caller />;
  const view = render(<Hider hidden={false}>{caller}</Hider>);
  const set = (hidden) => act(async () => view.rerender(<Hider hidden={hidden}>{caller}</Hider>));
  return Object.assign(seen, {
    hide: () => set(true),
    show: () => set(false),
    unmount: view.unmount,
  });
}

describe.each(old ? ['Suspense'] : ['Suspense', 'Activity'])('hidden by %s', (name) => {
  const Hider = HIDERS[name];

  it('useForm submits once, and reports a failure that came meanwhile', async () => {
    const server = slow();
    const form = mount(() => useForm({ initialValues: { n: 1 }, onSubmit: server.start }), Hider);
    await act(async () => void form.current.handleSubmit());
    await form.hide();
    await form.show();
    expect(form.current.submitting).toBe(true);
    expect(await act(() => form.current.handleSubmit())).toBe(false);
    await form.hide();
    await server.reject('Declined');
    await form.show();
    expect(server.calls).toHaveLength(1);
    expect(form.current).toMatchObject({ submitting: false, error: { message: 'Declined' } });
  });

  it('useForm finishes a submit that was still validating', async () => {
    const rule = slow();
    const onSubmit = vi.fn();
    const form = mount(
      () => useForm({ initialValues: { n: 1 }, validate: { n: rule.start }, onSubmit }),
      Hider,
    );
    await act(async () => void form.current.handleSubmit());
    await form.hide();
    await rule.resolve();
    await form.show();
    expect(onSubmit).toHaveBeenCalledTimes(1);
    expect(form.current.validating).toBe(false);
  });

  it.each([
    ['useValidator', (rule) => useValidator(1, [rule]), (check) => check.message],
    [
      'useForm',
      (n) => useForm({ initialValues: { n: 1 }, validate: { n }, onSubmit() {} }),
      (form) => form.errors.n,
    ],
  ])('%s gets its answer, and does not ask again once it has one', async (_, useHook, message) => {
    const rule = slow();
    const hook = mount(() => useHook((_, { signal }) => rule.start(signal)), Hider);
    await hook.hide();
    await hook.show();
    expect(hook.current.validating).toBe(true);
    const aborted = rule.calls.map(({ signal }) => signal.aborted);
    expect(aborted).toEqual(name === 'Activity' ? [true, false] : [false]);
    await rule.resolve('Taken');
    await hook.hide();
    await hook.show();
    expect([message(hook.current), hook.current.validating]).toEqual(['Taken', false]);
    expect(rule.calls).toHaveLength(aborted.length);
  });

  it("useSteps keeps a guard's answer, and aborts one if it is removed", async () => {
    const guard = slow();
    const steps = mount(
      () => useSteps(['a', 'b', 'c'], { guards: { a: guard.start, b: guard.start } }),
      Hider,
    );
    await act(async () => void steps.current.next());
    await steps.hide();
    await guard.resolve(true);
    await steps.show();
    expect(steps.current).toMatchObject({ step: 'b', pending: false });
    await act(async () => void steps.current.next());
    await steps.hide();
    steps.unmount();
    expect(guard.calls.map(({ signal }) => signal.aborted)).toEqual([false, true]);
  });
});

describe.skipIf(old)('inside a pending transition', () => {
  /** Calls `action` in a transition, and gives a function that ends it. */
  async function during(action) {
    const work = slow();
    await act(async () => startTransition(async () => void (action(), await work.start())));
    return work.resolve;
  }

  it('useForm shows a new value and its error at once', async () => {
    const form = mount(() =>
      useForm({ initialValues: { n: 1 }, validate: { n: (n) => n > 1 && 'Big' }, onSubmit() {} }),
    );
    const end = await during(() => form.current.setValue('n', 2));
    const { values, errors } = form.current;
    await end();
    expect([values, errors]).toEqual([{ n: 2 }, { n: 'Big' }]);
  });

  it('useSteps shows that a guard is deciding', async () => {
    const guard = slow();
    const steps = mount(() => useSteps(['a', 'b'], { guards: { a: guard.start } }));
    const end = await during(() => steps.current.next());
    const { pending } = steps.current;
    await guard.resolve(true);
    await end();
    expect(pending).toBe(true);
    expect(steps.current).toMatchObject({ step: 'b', pending: false });
  });

  it('useSteps builds on a waiting move when the list changes', async () => {
    const hook = mount(() => {
      const [names, setNames] = React.useState(['a', 'b', 'c']);
      return { ...useSteps(names), setNames };
    });
    const end = await during(() => hook.current.next());
    await act(async () => hook.current.setNames(['new', 'a', 'b', 'c']));
    await act(async () => void hook.current.next());
    await end();
    expect(hook.current.step).toBe('c');
  });
});

describe.skipIf(old)('in a form with an action', () => {
  const control = (title) => screen.getByTitle(title);
  const submit = () => act(async () => control('form').requestSubmit());
  const options = ['S', 'M'].map((size) => <option key={size}>{size}</option>);
  function edit() {
    fireEvent.click(control('gift'));
    fireEvent.change(control('size'), { target: { value: 'M' } });
  }
  const shown = () => [control('gift').checked, control('size').value];

  function Fields({ children }) {
    return (
      <fieldset title="fields" disabled={ReactDOM.useFormStatus().pending}>
        {children}
      </fieldset>
    );
  }

  function Order({ onSubmit, validate = {} }) {
    const form = useForm({ initialValues: { gift: false, size: 'S' }, validate, onSubmit });
    return (
      <form title="form" action={form.action} onReset={form.reset}>
        <Fields>
          <input title="gift" type="checkbox" {...form.field('gift')} />
          <select title="size" {...form.field('size')}>
            {options}
          </select>
        </Fields>
        <output>{form.submitting ? 'Sending' : form.error?.message}</output>
      </form>
    );
  }

  it('useForm is pending, submits once, and keeps its controls after a failure', async () => {
    const server = slow();
    render(<Order onSubmit={server.start} />);
    edit();
    await submit();
    await submit();
    const during = [control('fields').disabled, screen.getByRole('status').textContent];
    await server.reject('Declined');
    expect(during).toEqual([true, 'Sending']);
    expect(server.calls).toHaveLength(1);
    expect(screen.getByRole('status').textContent).toBe('Declined');
    expect(shown()).toEqual([true, 'M']);

    await act(async () => control('form').reset());
    expect(shown()).toEqual([false, 'S']);
  });

  it('useForm keeps its controls when the action ends while it is hidden', async () => {
    const server = slow();
    const order = <Order onSubmit={server.start} />;
    const view = render(<Activity mode="visible">{order}</Activity>);
    edit();
    await submit();
    await act(async () => view.rerender(<Activity mode="hidden">{order}</Activity>));
    await server.reject('Declined');
    await act(async () => view.rerender(<Activity mode="visible">{order}</Activity>));
    expect(shown()).toEqual([true, 'M']);
  });

  it('useForm focuses a wrong control once useFormStatus has enabled it', async () => {
    const rule = slow();
    render(<Order onSubmit={() => {}} validate={{ size: rule.start }} />);
    await submit();
    await rule.resolve('Sold out');
    expect(document.activeElement).toBe(control('size'));
  });

  it("useInput's controls still show their values afterwards", async () => {
    function Plain() {
      const [gift, size] = [useInput(false), useInput('S')];
      return (
        <form title="form" action={async () => {}}>
          <input title="gift" type="checkbox" {...gift.props} />
          <select title="size" {...size.props}>
            {options}
          </select>
        </form>
      );
    }
    render(<Plain />);
    edit();
    await submit();
    expect(shown()).toEqual([true, 'M']);
  });
});
