import type { ReactNode } from 'react';
import { useLocalStorage } from '@/hooks/useLocalStorage';

function UnitPicker(): ReactNode {
  const [unit, setUnit, forget] = useLocalStorage('unit', 'km');

  return (
    <div className="row">
      {['km', 'miles'].map((name) => (
        <button
          key={name}
          aria-pressed={name === unit}
          onClick={() => setUnit(name)}
        >
          {name}
        </button>
      ))}
      <button onClick={forget}>Forget</button>
    </div>
  );
}

function Distance({ km }: { km: number }): ReactNode {
  // No prop and no context: the key is the link.
  const [unit] = useLocalStorage('unit', 'km');
  const amount = unit === 'km' ? km : km / 1.609;
  return `${amount.toFixed(1)} ${unit}`;
}

export default function App(): ReactNode {
  return (
    <article>
      <p>
        Coast path: <Distance km={16} />
      </p>
      <UnitPicker />
    </article>
  );
}
