import type { ReactNode } from 'react';
import { useChoice } from './useChoice';

const SIZES = ['S', 'M', 'L'] as const;
const COPIES = [1, 2, 3] as const;
const PRICES = { S: 8, M: 12, L: 18 };

export default function App(): ReactNode {
  const [size, setSize] = useChoice(SIZES, 'M');
  const [copies, setCopies] = useChoice(COPIES, 1);

  return (
    <div className="stack">
      <div className="row" role="group" aria-label="Print size">
        Print size
        {SIZES.map((it) => (
          <button
            key={it}
            aria-pressed={it === size}
            onClick={() => setSize(it)}
          >
            {it}
          </button>
        ))}
      </div>
      <div className="row" role="group" aria-label="Copies">
        Copies
        {COPIES.map((it) => (
          <button
            key={it}
            aria-pressed={it === copies}
            onClick={() => setCopies(it)}
          >
            {it}
          </button>
        ))}
      </div>
      <output aria-label="Price">£{PRICES[size] * copies}</output>
    </div>
  );
}
