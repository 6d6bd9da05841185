import { useEffect } from 'react';

export function useTrace(who: string, board: string): void {
  useEffect(() => {
    console.log(`set up ${who} (${board})`);
    return () => console.log(`clean up ${who} (${board})`);
  }, [who, board]);
}
