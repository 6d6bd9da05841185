import type { ReactNode } from 'react';
import { useCounter } from '@/hooks/useCounter';
import { useToggle } from '@/hooks/useToggle';
import { withLogging } from '@/hooks/withLogging';

const usePortions = withLogging(useCounter, {
  log({ type, result, previous }) {
    const from = previous ? `${previous.count} → ` : '';
    console.log(`${type}: ${from}${result.count}`);
  },
});

function Ingredients(): ReactNode {
  const { count, increment } = usePortions(2);
  const [ounces, toggleOunces] = useToggle();

  return (
    <>
      <p>
        For {count}: {ounces ? `${count * 3} oz` : `${count * 85} g`} of rice
      </p>
      <div className="row">
        <button onClick={increment}>Add a portion</button>
        <button aria-pressed={ounces} onClick={toggleOunces}>
          Ounces
        </button>
      </div>
    </>
  );
}

export default function App(): ReactNode {
  const [open, toggle] = useToggle(true);

  return (
    <article>
      <h2>Mushroom risotto</h2>
      <button aria-expanded={open} onClick={toggle}>
        {open ? 'Hide' : 'Show'} ingredients
      </button>
      {open && <Ingredients />}
    </article>
  );
}
