import { useEffect, useState } from 'react';

export function useIdle(timeout: number): boolean {
  const [idle, setIdle] = useState(false);

  useEffect(() => {
    const sleep = (): void => setIdle(true);
    let timer = setTimeout(sleep, timeout);

    function wake(): void {
      setIdle(false);
      clearTimeout(timer);
      timer = setTimeout(sleep, timeout);
    }

    const listeners = new AbortController();
    const { signal } = listeners;
    window.addEventListener('pointermove', wake, { signal });
    window.addEventListener('keydown', wake, { signal });

    return () => {
      clearTimeout(timer);
      listeners.abort();
    };
  }, [timeout]);

  return idle;
}
