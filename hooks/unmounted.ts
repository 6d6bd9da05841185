import { useInsertionEffect, useRef } from 'react';

/** Returns a ref that is true once the component is gone, not just hidden. */
export function useUnmounted(): { readonly current: boolean } {
  const unmounted = useRef(false);

  // StrictMode and Activity clean up every kind of effect except this one.
  useInsertionEffect(() => {
    unmounted.current = false;
    return () => {
      unmounted.current = true;
    };
  }, []);

  return unmounted;
}
