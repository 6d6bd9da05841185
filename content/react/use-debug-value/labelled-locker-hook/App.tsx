import type { ReactNode } from 'react';
import { useLocker } from './useLocker';

export default function App(): ReactNode {
  const [holder, setHolder] = useLocker(14);

  return (
    <article>
      <h2>Locker 14</h2>
      <button onClick={() => setHolder(holder ? null : 'Hana')}>
        {holder ? 'Give it back' : 'Take it'}
      </button>
    </article>
  );
}
