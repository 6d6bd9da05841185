import type { ReactNode } from 'react';
import { useLocalStorage } from '@/hooks/useLocalStorage';

const ITEMS = ['Passport', 'Charger', 'Raincoat'];

export default function App(): ReactNode {
  const [packed, setPacked, startOver] = useLocalStorage<string[]>(
    'packed',
    [],
  );

  function toggle(item: string): void {
    setPacked((items) =>
      items.includes(item)
        ? items.filter((other) => other !== item)
        : [...items, item],
    );
  }

  return (
    <article>
      <h2>Weekend in Porto</h2>
      {ITEMS.map((item) => (
        <label key={item}>
          <input
            type="checkbox"
            checked={packed.includes(item)}
            onChange={() => toggle(item)}
          />
          {item}
        </label>
      ))}
      <div className="row">
        <button onClick={startOver}>Start over</button>
        <small>
          {packed.length} of {ITEMS.length} packed
        </small>
      </div>
    </article>
  );
}
