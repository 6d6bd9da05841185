import { useSyncExternalStore } from 'react';

const subscribe = (): (() => void) => () => {};

/**
 * False on the server and while React hydrates the server's HTML. True from
 * then on, and from the first render when there is no HTML to match.
 */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}
