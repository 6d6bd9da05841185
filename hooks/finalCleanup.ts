import { useEffect, useInsertionEffect, version } from 'react';

// <Activity> cleans up every kind of effect except insertion effects. Versions
// before 19.2 have no <Activity>, and miss an insertion effect's cleanup when
// the component is removed while Suspense hides it.
const useLifelongEffect = /^(18|19\.[01])\./.test(version)
  ? useEffect
  : useInsertionEffect;

/**
 * Calls `cleanup` when the component is removed, but not when it is hidden.
 * `cleanup` must keep one identity, and must not set state.
 */
export function useFinalCleanup(cleanup: () => void): void {
  useLifelongEffect(() => cleanup, [cleanup]);
}
