import { useState, type ReactNode } from 'react';
import { SeatMap } from './SeatMap';

export default function App(): ReactNode {
  const [name, setName] = useState('');
  const [seat, setSeat] = useState<string | null>(null);

  return (
    <article className="stack">
      <label>
        Passenger
        <input value={name} onChange={(e) => setName(e.target.value)} />
      </label>
      <SeatMap
        chosen={seat}
        layout={{ rows: 2, letters: 'ABCD' }}
        onPick={(picked) => setSeat(seat === picked ? null : picked)}
      />
      <p role="status">Seat: {seat ?? 'none'}</p>
    </article>
  );
}
