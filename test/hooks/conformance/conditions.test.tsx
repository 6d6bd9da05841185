import { useCallback, useEffect, useRef, useState, version } from 'react';
import { describe, expect, it } from 'vitest';
import { cases } from './cases';
import { findFaults, type Condition } from './conditions';
import { entry, type Entry } from './entry';
import { pay, variants } from './variants';

// React 18 has no Activity, and its transitions don't wait for a promise.
const needs19 = it.skipIf(version.startsWith('18.'));

async function expectNoFaults(entry: Entry, condition: Condition) {
  const faults = await findFaults(entry, condition);
  expect(faults.length, faults.join('\n')).toBe(0);
}

describe.each(Object.entries({ ...cases, ...variants }))('%s', (_, entry) => {
  needs19('follows a new argument while a transition is pending', async () => {
    await expectNoFaults(entry, 'transition');
  });

  it('shows the fallback once when a child suspends', async () => {
    await expectNoFaults(entry, 'suspense');
  });

  needs19('loses and repeats nothing when Activity hides it', async () => {
    await expectNoFaults(entry, 'activity');
  });
});

/** Starts afresh during render. React forgets that update while an earlier one is pending. */
function useResetInRender(url: string) {
  const [state, setState] = useState({ url, run: {}, data: '' });
  if (state.url !== url) setState({ url, run: {}, data: '' });
  const { run } = state;
  useEffect(() => {
    void fetch(url).then(() => setState((now) => (now.run === run ? { ...now, data: url } : now)));
  }, [url, run]);
  return { data: state.data, reload: () => setState((now) => ({ ...now, run: {} })) };
}

/** Forgets the width when its ref is detached. */
function useWidthWhileAttached() {
  const [width, setWidth] = useState(0);
  const ref = useCallback((node: HTMLElement | null) => setWidth(node?.offsetWidth ?? 0), []);
  return { ref, width };
}

/** The same fault, with a measurement that comes later. */
function useSeenWhileAttached() {
  const [node, ref] = useState<Element | null>(null);
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    if (!node) return;
    const observer = new IntersectionObserver(() => setSeen(true));
    observer.observe(node);
    return () => observer.disconnect();
  }, [node]);
  if (seen && !node) setSeen(false);
  return { ref, seen };
}

/** Takes its effect's cleanup for the end of the component. */
function usePayWhileMounted() {
  const [paid, setPaid] = useState(false);
  const mounted = useRef(false);
  useEffect(() => {
    mounted.current = true;
    return () => void (mounted.current = false);
  }, []);
  return { paid, submit: () => pay().then(() => mounted.current && setPaid(true)) };
}

/** Cleans up only the first time. */
function useTimerWithOneCleanup() {
  const cleaned = useRef(false);
  useEffect(() => {
    const id = setInterval(() => {}, 500);
    return () => {
      if (!cleaned.current) clearInterval(id);
      cleaned.current = true;
    };
  }, []);
}

describe('the conditions themselves', () => {
  const faulty: [string, Condition, RegExp, Entry][] = [
    [
      'a storm of requests',
      'transition',
      /While pending, reads \d\d times/,
      entry({ use: ({ n }) => useResetInRender(`/${n}`) }),
    ],
    [
      'data that never shows',
      'transition',
      /While pending, shows {"result":{"data":""}}/,
      entry({ use: ({ n }) => useResetInRender(`/${n}`) }),
    ],
    [
      'a render loop',
      'suspense',
      /Maximum update depth|without end/,
      entry({ use: useWidthWhileAttached, ref: ({ ref }) => ref }),
    ],
    [
      'a fallback that flashes',
      'suspense',
      /Shows the fallback \d\d times/,
      entry({ use: useSeenWhileAttached, ref: ({ ref }) => ref }),
    ],
    [
      'a value that is forgotten',
      'activity',
      /Comes back with {"result":{"seen":false}}/,
      entry({ use: useSeenWhileAttached, ref: ({ ref }) => ref }),
    ],
    [
      'a one-off that is repeated',
      'activity',
      /Sends \[POST \/pay,POST \/pay\], not \[POST \/pay\]/,
      entry({ use: () => useEffect(() => void pay(), []) }),
    ],
    [
      'a request that does not show as loading',
      'activity',
      /Reads \/0 again, and does not show it/,
      entry({ use: ({ n }) => useResetInRender(`/${n}`) }),
    ],
    [
      'an outcome that is lost',
      'activity',
      /Ends with {"result":{"paid":false}}/,
      entry({ use: usePayWhileMounted, exercise: ({ submit }) => submit() }),
    ],
    ['a leak', 'activity', /Leaves behind: timer/, entry({ use: useTimerWithOneCleanup })],
  ];

  for (const [fault, condition, message, entry] of faulty) {
    (condition === 'suspense' ? it : needs19)(`notice ${fault}`, async () => {
      expect((await findFaults(entry, condition)).join('\n')).toMatch(message);
    });
  }
});
