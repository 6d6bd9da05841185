import { useEffect } from 'react';
import { send } from './channel';

export function useGreeting(room: string): void {
  useEffect(() => {
    send(room, 'hello');
    // Too late: useChannel's cleanup has already run.
    return () => send(room, 'goodbye');
  }, [room]);
}
