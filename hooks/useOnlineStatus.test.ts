import { fireEvent, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useOnlineStatus } from './useOnlineStatus';

function setOnline(onLine: boolean) {
  vi.stubGlobal('navigator', { onLine, userAgent: navigator.userAgent });
  fireEvent(window, new Event(onLine ? 'online' : 'offline'));
}

describe('useOnlineStatus', () => {
  it('reports offline from the first render when mounted offline', () => {
    setOnline(false);
    const seen: boolean[] = [];
    renderHook(() => seen.push(useOnlineStatus()));
    expect(seen).toEqual([false]);
  });

  it('follows the connection both ways, in StrictMode too', () => {
    setOnline(true);
    const { result } = renderHook(() => useOnlineStatus(), {
      wrapper: StrictMode,
    });
    setOnline(false);
    expect(result.current).toBe(false);
    setOnline(true);
    expect(result.current).toBe(true);
  });

  it('hydrates as online, then tells the truth', () => {
    setOnline(false);
    const seen: boolean[] = [];
    renderHook(() => seen.push(useOnlineStatus()), { hydrate: true });
    expect(seen).toEqual([true, false]);
  });
});
