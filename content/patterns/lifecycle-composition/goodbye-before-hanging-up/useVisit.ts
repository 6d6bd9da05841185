import { useEffect } from 'react';
import { close, open, send } from './channel';

export function useVisit(room: string): void {
  useEffect(() => {
    open(room);
    send(room, 'hello');
    return () => {
      send(room, 'goodbye');
      close(room);
    };
  }, [room]);
}
