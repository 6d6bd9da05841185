import type { ReactNode } from 'react';
import { useCounter } from '@/hooks/useCounter';
import { withLogging } from '@/hooks/withLogging';

const useVolume = withLogging(useCounter, { name: 'volume' });

export default function App(): ReactNode {
  const { count, increment } = useVolume(4, { max: 11 });
  console.log(`render: ${count}`);

  function louder(): void {
    increment();
    console.log(`handler: ${count}`);
  }

  return (
    <article>
      <h2>Volume {count}</h2>
      <button onClick={louder}>Louder</button>
    </article>
  );
}
