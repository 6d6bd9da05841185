import { useState, type ReactNode } from 'react';
import { useCounter } from '@/hooks/useCounter';

const SEATS_LEFT: Record<string, number> = {
  'Early show': 8,
  'Late show': 2,
};

export default function App(): ReactNode {
  const [show, setShow] = useState('Early show');
  const max = SEATS_LEFT[show];
  const seats = useCounter(1, { min: 1, max });

  return (
    <article>
      <label>
        Show
        <select value={show} onChange={(e) => setShow(e.target.value)}>
          {Object.keys(SEATS_LEFT).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <div className="row">
        <button aria-label="One fewer" onClick={seats.decrement}>
          −
        </button>
        <output aria-label="Seats">{seats.count}</output>
        <button aria-label="One more" onClick={seats.increment}>
          +
        </button>
        <small>{max} left</small>
      </div>
    </article>
  );
}
