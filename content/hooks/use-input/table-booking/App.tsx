import type { ReactNode } from 'react';
import { useInput } from '@/hooks/useInput';

export default function App(): ReactNode {
  const name = useInput('Okafor');
  const adults = useInput(2);
  const time = useInput('19:00');
  const child = useInput(false);

  const inputs = [name, adults, time, child];
  const seats = adults.value + (child.value ? 1 : 0);

  return (
    <article>
      <div className="grid">
        <label>
          Name
          <input {...name.props} />
        </label>
        <label>
          Adults
          <input type="number" min={1} {...adults.props} />
        </label>
        <label>
          Time
          <select {...time.props}>
            <option>19:00</option>
            <option>20:30</option>
          </select>
        </label>
      </div>
      <label>
        <input type="checkbox" {...child.props} />
        Add a high chair
      </label>
      <p role="status">
        {adults.value >= 1
          ? `${name.value}: table for ${seats} at ${time.value}`
          : 'How many are coming?'}
      </p>
      <button
        disabled={!inputs.some((input) => input.dirty)}
        onClick={() => inputs.forEach((input) => input.reset())}
      >
        Undo changes
      </button>
    </article>
  );
}
