import { useEffect, useState } from 'react';
import { useLatest } from '@/hooks/useLatest';

export interface UseIdleOptions {
  /** Called each time the user goes idle. May be inline. */
  onIdle?: () => void;
}

/**
 * Tells whether the user has left the pointer and keys alone.
 *
 * @param timeout Milliseconds to wait. A new value starts a
 * new wait. With `null`, the user is never idle.
 *
 * @example
 * const idle = useIdle(60_000, { onIdle: () => signOut() });
 */
export function useIdle(
  timeout: number | null,
  { onIdle }: UseIdleOptions = {},
): boolean {
  if (timeout !== null && !(timeout > 0)) {
    throw new RangeError(`useIdle: timeout must be above 0, not ${timeout}.`);
  }

  const [idle, setIdle] = useState(false);
  const latest = useLatest({ idle, onIdle });

  // A new wait must not begin already idle.
  const [lastTimeout, setLastTimeout] = useState(timeout);
  if (timeout !== lastTimeout) {
    setLastTimeout(timeout);
    setIdle(false);
  }

  useEffect(() => {
    if (timeout === null) return;
    // The effect also runs when a hidden component is shown.
    let timer = latest.current.idle ? undefined : setTimeout(sleep, timeout);

    function sleep(): void {
      setIdle(true);
      latest.current.onIdle?.();
    }
    const wake = (): void => {
      setIdle(false);
      clearTimeout(timer);
      timer = setTimeout(sleep, timeout);
    };

    const listeners = new AbortController();
    const { signal } = listeners;
    for (const type of ['pointermove', 'pointerdown', 'keydown']) {
      window.addEventListener(type, wake, { signal });
    }

    return () => {
      clearTimeout(timer);
      listeners.abort();
    };
  }, [timeout, latest]);

  return idle;
}
