import { useCallback, useState, type ReactNode } from 'react';
import { SeatMap } from './SeatMap';

const LAYOUT = { rows: 2, letters: 'ABCD' };

export default function App(): ReactNode {
  const [name, setName] = useState('');
  const [seat, setSeat] = useState<string | null>(null);

  const toggleSeat = useCallback((picked: string) => {
    setSeat((current) => (current === picked ? null : picked));
  }, []);

  return (
    <article className="stack">
      <label>
        Passenger
        <input value={name} onChange={(e) => setName(e.target.value)} />
      </label>
      <SeatMap chosen={seat} layout={LAYOUT} onPick={toggleSeat} />
      <p role="status">Seat: {seat ?? 'none'}</p>
    </article>
  );
}
