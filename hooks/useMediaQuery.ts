import { useCallback, useSyncExternalStore } from 'react';

export interface UseMediaQueryOptions {
  /** The answer on the server and while hydrating. @defaultValue false */
  serverValue?: boolean;
}

/**
 * Tells whether a CSS media query matches, and renders again when that changes.
 *
 * @param query A media query, with its brackets: `'(min-width: 40rem)'`.
 * @param options What to assume where there is no browser to ask.
 * @returns Whether the query matches.
 *
 * @example
 * const calm = useMediaQuery('(prefers-reduced-motion: reduce)');
 */
export function useMediaQuery(
  query: string,
  options: UseMediaQueryOptions = {},
): boolean {
  const { serverValue = false } = options;

  const subscribe = useCallback(
    (onChange: () => void) => {
      const list = window.matchMedia(query);
      list.addEventListener('change', onChange);
      return () => list.removeEventListener('change', onChange);
    },
    [query],
  );

  return useSyncExternalStore(
    subscribe,
    () => window.matchMedia(query).matches,
    () => serverValue,
  );
}
