import { useCallback, useInsertionEffect, useRef } from 'react';

/**
 * Returns a function that names the present moment. It gives the same object
 * until the running code finishes or the component renders again.
 *
 * StrictMode and Activity both clean an effect up and then run it again.
 * Only StrictMode does both in one moment.
 */
export function useMoment(): () => object {
  const moment = useRef<object>(null);

  useInsertionEffect(() => {
    moment.current = null;
  });

  return useCallback(() => {
    if (moment.current === null) {
      moment.current = {};
      void Promise.resolve().then(() => (moment.current = null));
    }
    return moment.current;
  }, []);
}
