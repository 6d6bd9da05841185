import { act } from '@testing-library/react';
import * as React from 'react';
import { createRoot } from 'react-dom/client';
import { vi } from 'vitest';
import { installBrowser, type Traffic } from './browser';
import type { Entry, Resource } from './entry';
import { show } from './probe';

// React 18 has no Activity, and importing it by name would fail there.
const { Activity, Fragment, Suspense, lazy, startTransition, useEffect, useLayoutEffect } = React;

/** One event in the life of a mounted hook. */
export type Step =
  | 'reply' // The browser answers until nothing is waiting, and the user clicks the page.
  | 'wait' // Two seconds pass.
  | 'change' // The component gets new props.
  | 'act' // The action is called.
  | 'begin' // The action is called in a transition, which stays pending until 'end'.
  | 'end'
  | 'hide' // <Activity> hides the component until 'show'.
  | 'show'
  | 'arrive'; // A lazy child loads. Until then, the component suspends once its value has changed.

export type Action = (result: unknown) => unknown;

/** How things stand after a step. */
export interface Moment extends Traffic {
  step: Step | 'mount';
  /** The latest committed result, as text. */
  shown: string;
  /** Every result that was committed during the step. */
  commits: string[];
}

export interface Life {
  moments: Moment[];
  last: Moment;
  /** The result of the last commit. */
  result: unknown;
  renders: number;
  fallbacks: number;
  /** What was thrown or logged. */
  errors: string[];
  /** What was still held after unmounting. */
  left: Resource[];
}

/** Every life ends with time for unfinished work to finish, or to be repeated. */
const ENDING: Step[] = ['reply', 'wait', 'reply'];
/** These two stop a loop, which would otherwise hang the test. */
const MAX_RENDERS = 300;
const MAX_REPLIES = 12;

let mounts = 0;
// React adds over a hundred listeners to each new container, so all lives share one.
let container: HTMLElement | undefined;

/** Mounts an entry in a new browser, takes it through `steps`, and unmounts it. */
export async function live(entry: Entry, action: Action, steps: Step[]): Promise<Life> {
  const errors: string[] = [];
  const browser = openBrowser(errors);
  const id = `mount-${++mounts}`;
  const seen = { renders: 0, fallbacks: 0, result: undefined as unknown, commits: [] as string[] };
  const code = gate();
  const transition = gate();
  const Lazy = lazy(() => code.promise.then(() => ({ default: () => null })));
  let first: string | undefined;

  // Memoised, so that hiding and showing don't render it, which could cover up a fault.
  const Caller = React.memo(function Caller({ n }: { n: number }) {
    if (++seen.renders > MAX_RENDERS) throw new Error('The component renders without end.');
    const result = entry.use({ id, n });
    const text = describe(result);
    first ??= text;
    useLayoutEffect(() => {
      seen.result = result;
      seen.commits.push(describe(result));
    });
    return (
      <div data-probe ref={entry.ref?.(result)}>
        {steps.includes('arrive') && (text !== first || n > 0) && <Lazy />}
      </div>
    );
  });

  function Fallback() {
    useEffect(() => void seen.fallbacks++, []);
    return null;
  }

  const root = createRoot((container ??= document.createElement('div')));
  document.body.append(container);
  const Wrapper = entry.wrapper ?? Fragment;
  const props = { n: 0, mode: 'visible' as 'visible' | 'hidden' };
  function render(changes?: Partial<typeof props>) {
    const { n, mode } = Object.assign(props, changes);
    const page = (
      <Wrapper>
        <Suspense fallback={<Fallback />}>
          <Caller n={n} />
        </Suspense>
      </Wrapper>
    );
    root.render(steps.includes('hide') ? <Activity mode={mode}>{page}</Activity> : page);
  }

  async function run(event: () => unknown, ms = 0) {
    try {
      await act(async () => void event());
      if (vi.getTimerCount() > 0) await act(() => vi.advanceTimersByTimeAsync(ms));
      else vi.advanceTimersByTime(ms);
    } catch (error) {
      errors.unshift(String(error));
    }
  }

  const perform: Record<Moment['step'], () => Promise<void>> = {
    mount: () => run(render),
    async reply() {
      await run(() => window.dispatchEvent(new Event('click')));
      for (let i = 0; i < MAX_REPLIES && browser.owesReply(); i++) await run(browser.reply);
    },
    wait: () => run(() => {}, 2000),
    change: () => run(() => render({ n: 1 })),
    act: () => run(() => action(seen.result)),
    begin: () =>
      run(() =>
        startTransition(async () => {
          action(seen.result);
          await transition.promise;
        }),
      ),
    end: () => run(transition.resolve),
    hide: () => run(() => render({ mode: 'hidden' })),
    show: () => run(() => render({ mode: 'visible' })),
    arrive: () => run(code.resolve),
  };

  const moments: Moment[] = [];
  for (const step of ['mount' as const, ...steps, ...ENDING]) {
    await perform[step]();
    const commits = seen.commits.splice(0);
    const shown = commits.at(-1) ?? moments.at(-1)?.shown ?? '';
    moments.push({ step, shown, commits, ...structuredClone(browser.traffic) });
  }
  await run(() => root.unmount());
  return { ...seen, moments, last: moments.at(-1)!, errors, left: browser.held() };
}

/** Leaves out the two fields that a rightful new request or connection changes. */
function describe(result: unknown): string {
  const steady = (key: string, value: unknown) =>
    key === 'updatedAt' || key === 'socket' ? undefined : value;
  return JSON.stringify(JSON.parse(show(result), steady));
}

function openBrowser(errors: string[]) {
  vi.useRealTimers();
  vi.restoreAllMocks();
  const browser = installBrowser();
  vi.spyOn(HTMLElement.prototype, 'offsetWidth', 'get').mockReturnValue(300);
  vi.spyOn(HTMLElement.prototype, 'offsetHeight', 'get').mockReturnValue(20);
  for (const level of ['error', 'warn'] as const) {
    vi.spyOn(console, level).mockImplementation((message) => errors.push(String(message)));
  }
  return browser;
}

function gate() {
  let resolve!: () => void;
  return { promise: new Promise<void>((done) => (resolve = done)), resolve };
}
