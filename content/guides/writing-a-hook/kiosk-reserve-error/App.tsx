import type { ReactNode } from 'react';
import { useReservation } from './useReservation';

const LABELS = { open: 'Reserve', sending: 'Reserving…', done: 'Reserved' };

export default function App(): ReactNode {
  const { status, error, reserve } = useReservation();

  return (
    <article>
      <h2>Things Fall Apart</h2>
      <button
        className="primary"
        disabled={status !== 'open'}
        onClick={() => reserve('Things Fall Apart')}
      >
        {LABELS[status]}
      </button>
      {error && <p role="alert">Not reserved. {error.message}</p>}
    </article>
  );
}
