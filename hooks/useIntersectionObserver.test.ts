import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import {
  useIntersectionObserver,
  type UseIntersectionObserverOptions,
} from './useIntersectionObserver';

const active = new Set<FakeObserver>();

class FakeObserver {
  notify: (entries: object[]) => void;
  options: IntersectionObserverInit;
  constructor(
    notify: FakeObserver['notify'],
    options: IntersectionObserverInit,
  ) {
    this.notify = notify;
    this.options = options;
  }
  observe() {
    active.add(this);
  }
  disconnect() {
    active.delete(this);
  }
}

function report(...ratios: number[]) {
  const entries = ratios.map((ratio) => ({
    intersectionRatio: ratio,
    isIntersecting: ratio > 0,
  }));
  act(() => active.forEach((observer) => observer.notify(entries)));
}

function observe(initialProps: UseIntersectionObserverOptions = {}) {
  const hook = renderHook(useIntersectionObserver, {
    initialProps,
    wrapper: StrictMode,
  });
  expect(active.size).toBe(0);
  act(() => hook.result.current[0](document.createElement('div')));
  return { ...hook, ratio: () => hook.result.current[1]?.intersectionRatio };
}

describe('useIntersectionObserver', () => {
  beforeEach(() => void vi.stubGlobal('IntersectionObserver', FakeObserver));

  it('gives the newest entry of a batch, and stops at unmount', () => {
    const { ratio, unmount } = observe();
    expect(ratio()).toBeUndefined();
    report(1, 0);
    expect(ratio()).toBe(0);
    expect(active.size).toBe(1);
    unmount();
    expect(active.size).toBe(0);
  });

  it('keeps its observer for equal options, and replaces it for new ones', () => {
    const { rerender } = observe({ threshold: [0, 0.5] });
    const [first] = active;
    rerender({ threshold: [0, 0.5] });
    expect([...active][0]).toBe(first);
    rerender({
      threshold: 1,
      rootMargin: '8px',
      root: { current: document.body },
    });
    expect([...active].map(({ options }) => options)).toEqual([
      { threshold: [1], rootMargin: '8px', root: document.body },
    ]);
  });

  it('with once, waits for the threshold and catches a brief appearance', () => {
    const { ratio } = observe({ once: true, threshold: 0.5 });
    report(0.1);
    expect(active.size).toBe(1);
    report(0.6, 0);
    expect(ratio()).toBe(0.6);
    expect(active.size).toBe(0);
  });

  it('starts afresh for a new element', () => {
    const { result, ratio } = observe({ once: true });
    report(1);
    act(() => result.current[0](document.createElement('p')));
    expect(ratio()).toBeUndefined();
    expect(active.size).toBe(1);
  });
});
