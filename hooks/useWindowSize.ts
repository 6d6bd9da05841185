import { useMemo, useSyncExternalStore } from 'react';

export interface WindowSize {
  /** The viewport's width in CSS pixels, with its scrollbar. */
  width: number;
  /** The viewport's height in CSS pixels, with its scrollbar. */
  height: number;
}

export interface UseWindowSizeOptions {
  /** The size on the server and while hydrating. @defaultValue 0 by 0 */
  serverValue?: WindowSize;
}

/**
 * Returns the size of the viewport, and renders again when it changes.
 *
 * @param options What to assume where there is no window to measure.
 *
 * @example
 * const { width, height } = useWindowSize();
 */
export function useWindowSize(options: UseWindowSizeOptions = {}): WindowSize {
  const { serverValue } = options;

  // Two numbers, because a new object on each read would look like a change.
  const width = useSyncExternalStore(
    subscribe,
    () => window.innerWidth,
    () => serverValue?.width ?? 0,
  );
  const height = useSyncExternalStore(
    subscribe,
    () => window.innerHeight,
    () => serverValue?.height ?? 0,
  );

  return useMemo(() => ({ width, height }), [width, height]);
}

function subscribe(onChange: () => void): () => void {
  window.addEventListener('resize', onChange);
  return () => window.removeEventListener('resize', onChange);
}
