import { act, cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import * as React from 'react';
import { expect, it } from 'vitest';
import { isReact18 } from '../hidden';
import { installServer } from './server';
import { subjects, type Subject, type View } from './subjects';

const { Activity = ({ children }) => children, Suspense, memo, startTransition } = React;

/** `held` is inside an action that stays pending until the next `release`. */
const how = fc.constantFrom('now', 'transition', ...(isReact18 ? [] : ['held']));
const step = fc.oneof(
  fc.record({ do: fc.constant('change'), arg: fc.constantFrom('a', 'b', 'c'), how }),
  fc.record({ do: fc.constant('again'), how }),
  fc.record({ do: fc.constant('other'), pick: fc.nat(4), how }),
  fc.record({ do: fc.constant('answer'), pick: fc.nat(1) }),
  fc.record({ do: fc.constantFrom('answer', 'fail'), pick: fc.nat(2) }),
  fc.record({ do: fc.constantFrom('suspend', 'resume', 'render') }),
  ...(isReact18 ? [] : [fc.record({ do: fc.constantFrom('hide', 'show', 'release') })]),
);

const never = new Promise(() => {});
let mounts = 0;

function mount(subject: Subject) {
  const base = `ws://127.0.0.1/${++mounts}/`;
  const page = { view: undefined as View, arg: 'a', visible: false };
  const set = {};

  const Probe = memo(function Probe({ arg }) {
    const view = subject.use(base + arg);
    React.useInsertionEffect(() => void Object.assign(page, { view, arg }));
    React.useLayoutEffect(() => {
      page.visible = true;
      return () => void (page.visible = false);
    }, []);
    return null;
  });
  function Sibling({ suspended }) {
    if (suspended) throw never;
    return null;
  }
  function App() {
    let arg, hidden, suspended, tick;
    [arg, set.arg] = React.useState('a');
    [hidden, set.hidden] = React.useState(false);
    [suspended, set.suspended] = React.useState(false);
    [tick, set.tick] = React.useState(0);
    return (
      <Activity mode={hidden ? 'hidden' : 'visible'}>
        <Suspense>
          <Probe arg={arg} tick={tick} />
          <Sibling suspended={suspended} />
        </Suspense>
      </Activity>
    );
  }
  render(<App />);
  return { page, set };
}

async function play(subject: Subject, steps) {
  const { kind = 'request', callsPerStep = 1, startedBy } = subject;
  const calls = installServer();
  const { page, set } = mount(subject);
  const own = () => calls.filter((call) => call.kind === kind);
  const waiting = () => calls.filter((call) => !call.outcome).reverse();
  const live = () => own().filter((call) => !call.outcome && !call.dropped());
  const held = [];
  let wanted = 'a';
  let allowed = callsPerStep;
  /** How many calls there were when `again` was last called for the wanted argument. */
  let askedAt = -1;

  const perform = {
    change({ arg }) {
      [wanted, askedAt] = [arg, -1];
      set.arg(arg);
    },
    again() {
      if (page.view.again && page.arg === wanted && !held.length) askedAt = own().length;
      void page.view.again?.();
    },
    other: ({ pick }) => void page.view.others?.[pick % page.view.others.length](),
    answer: ({ pick }) => waiting()[pick]?.answer(),
    fail: ({ pick }) => waiting()[pick]?.fail(),
    release: () => held.splice(0).forEach((end) => end()),
    hide: () => set.hidden(true),
    show: () => set.hidden(false),
    suspend: () => set.suspended(true),
    resume: () => set.suspended(false),
    render: () => set.tick((tick) => tick + 1),
  };

  async function take(step) {
    const work = () => perform[step.do](step);
    if (['change', 'again', 'other', 'show'].includes(step.do)) allowed += callsPerStep;
    // An action that was held can land on top of one that was not.
    if (step.do === 'release' && held.length) allowed += callsPerStep;
    await act(async () => {
      if (step.how === 'transition') startTransition(work);
      else if (step.how !== 'held') work();
      else startTransition(() => (work(), new Promise((end) => held.push(end))));
    });

    expect(calls.length, 'calls so far').toBeLessThanOrEqual(allowed);
    if (!page.visible) return;
    if (startedBy === 'action') {
      if (own().length) expect(page.view.busy, 'busy').toBe(!own().at(-1).outcome);
      return;
    }
    expect(live().length, 'calls under way').toBeLessThanOrEqual(1);
    // `open()` connects at once, but React holds the new status until the action ends.
    const lags = kind === 'connection' && held.length > 0;
    if (live().length && !lags) expect(page.view.busy, 'busy during a call').toBe(true);
    expect(page.view.text?.[0] ?? page.arg, 'whose data shows').toBe(page.arg);
  }

  try {
    for (const step of steps) await take(step);
    for (const name of ['release', 'resume', 'show']) await take({ do: name });
    // Newest first, so that every older answer comes too late.
    while (waiting().length) await take({ do: 'answer', pick: 0 });

    expect(page).toMatchObject({ arg: wanted, visible: true });
    expect(page.view.busy, 'busy at the end').toBe(false);
    if (page.view.closed) return void expect(live()).toEqual([]);
    expect(own().length, 'calls since the last action').toBeGreaterThan(askedAt);
    const last = own().findLast((call) => startedBy === 'action' || call.arg === wanted);
    if (last?.outcome === 'failed') expect(page.view.error).toBeInstanceOf(Error);
    else expect(page.view).toMatchObject({ text: last?.text, error: undefined });

    if (isReact18 || startedBy === 'effect') return;
    const before = calls.length;
    for (const name of ['hide', 'show']) await take({ do: name });
    expect(calls.length, 'calls after showing a finished hook').toBe(before);
  } finally {
    await act(async () => perform.release());
    cleanup();
  }
}

// To search further: SEED=1 RUNS=2000 npx vitest run --project hooks async/property
it.each(Object.entries(subjects))('%s makes few calls, and shows the last', (_, subject) =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 24, size: 'max' }), (steps) =>
      play(subject, steps),
    ),
    { seed: Number(process.env.SEED ?? 20261221), numRuns: Number(process.env.RUNS ?? 60) },
  ),
);
