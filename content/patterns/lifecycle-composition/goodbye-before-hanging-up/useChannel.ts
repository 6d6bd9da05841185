import { useEffect } from 'react';
import { close, open } from './channel';

export function useChannel(room: string): void {
  useEffect(() => {
    open(room);
    return () => close(room);
  }, [room]);
}
