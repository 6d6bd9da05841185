import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useMediaQuery } from './useMediaQuery';

function stubMedia(matching: string[]) {
  const listeners = new Map<() => void, string>();
  vi.stubGlobal('matchMedia', (query: string) => ({
    matches: matching.includes(query),
    addEventListener: (_: string, fn: () => void) => listeners.set(fn, query),
    removeEventListener: (_: string, fn: () => void) => listeners.delete(fn),
  }));
  return {
    watched: () => [...listeners.values()],
    change(next: string[]) {
      matching = next;
      act(() => listeners.forEach((_, fn) => fn()));
    },
  };
}

describe('useMediaQuery', () => {
  it('is right on the first render, and follows changes', () => {
    const media = stubMedia(['print']);
    const seen: boolean[] = [];
    renderHook(() => seen.push(useMediaQuery('print')));
    media.change([]);
    expect(seen).toEqual([true, false]);
  });

  it('answers a new query in the same render', () => {
    const media = stubMedia(['print']);
    const seen: boolean[] = [];
    const { rerender } = renderHook(
      (query) => seen.push(useMediaQuery(query)),
      { initialProps: 'print' },
    );
    rerender('screen');
    expect(seen).toEqual([true, false]);
    expect(media.watched()).toEqual(['screen']);
  });

  it('hydrates with the server value, then tells the truth', () => {
    stubMedia([]);
    const seen: boolean[] = [];
    renderHook(() => seen.push(useMediaQuery('print', { serverValue: true })), {
      hydrate: true,
    });
    expect(seen).toEqual([true, false]);
  });

  it('keeps one listener in StrictMode, and none after unmount', () => {
    const media = stubMedia([]);
    const { unmount } = renderHook(() => useMediaQuery('print'), {
      wrapper: StrictMode,
    });
    expect(media.watched()).toEqual(['print']);
    unmount();
    expect(media.watched()).toEqual([]);
  });
});
