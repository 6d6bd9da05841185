import { useEffect, useRef } from 'react';
import { useLatest } from '@/hooks/useLatest';

/** Calls `callback` each time `online` goes from false to true. */
export function useOnReconnect(online: boolean, callback: () => void): void {
  const latest = useLatest(callback);
  const wasOnline = useRef(online);

  useEffect(() => {
    if (online && !wasOnline.current) latest.current();
    wasOnline.current = online;
  }, [online, latest]);
}
