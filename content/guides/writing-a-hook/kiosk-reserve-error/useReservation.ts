import { useCallback, useState } from 'react';

interface State {
  status: 'open' | 'sending' | 'done';
  /** Why the last try failed. Cleared when the next starts. */
  error?: Error;
}

interface Reservation extends State {
  /** Never rejects: look at `error` instead. */
  reserve: (title: string) => Promise<void>;
}

export function useReservation(): Reservation {
  const [state, setState] = useState<State>({ status: 'open' });

  const reserve = useCallback(async (title: string) => {
    setState({ status: 'sending' });
    try {
      const response = await fetch('/api/todos', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({ title: `Set aside ${title}` }),
      });
      if (!response.ok) {
        throw new Error(`The server answered ${response.status}.`);
      }
      setState({ status: 'done' });
    } catch (thrown) {
      // JavaScript can throw anything. Callers always get an Error.
      const error =
        thrown instanceof Error ? thrown : new Error(String(thrown));
      setState({ status: 'open', error });
    }
  }, []);

  return { ...state, reserve };
}
