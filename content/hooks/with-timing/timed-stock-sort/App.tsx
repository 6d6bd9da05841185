import type { ReactNode } from 'react';
import { useSorting } from '@/hooks/useSorting';
import { useToggle } from '@/hooks/useToggle';
import { withTiming } from '@/hooks/withTiming';

const PARTS = Array.from({ length: 10_000 }, (_, i) => ({
  name: `Bolt ${((i * 7919) % 10_000) + 1}`,
  stock: (i * 37 + 12) % 200,
}));

const useTimedSorting = withTiming(useSorting, (timing) => {
  const { name, phase, duration } = timing;
  console.log(`${name} ${phase}: ${duration.toFixed(1)} ms`);
});

export default function App(): ReactNode {
  const [showStock, toggleStock] = useToggle();
  const { rows, toggleSort } = useTimedSorting(PARTS, {
    initialSort: { key: 'name', direction: 'ascending' },
  });

  return (
    <article>
      <div className="row">
        <button onClick={() => toggleSort('name')}>Reverse the order</button>
        <button aria-pressed={showStock} onClick={toggleStock}>
          Show stock
        </button>
      </div>
      <ul className="plain">
        {rows.slice(0, 3).map(({ name, stock }) => (
          <li key={name}>
            {name} {showStock && <small>{stock} in stock</small>}
          </li>
        ))}
      </ul>
    </article>
  );
}
