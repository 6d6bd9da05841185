import type { ReactNode } from 'react';
import { useToggle } from '@/hooks/useToggle';
import { useChannel } from './useChannel';
import { useGreeting } from './useGreeting';
import { useVisit } from './useVisit';

export default function App(): ReactNode {
  const [split, toggleSplit] = useToggle();
  const [joined, toggleJoined] = useToggle();

  return (
    <main>
      <label>
        <input type="checkbox" checked={split} onChange={toggleSplit} />
        Join with two hooks
        {split && <TwoHooks />}
      </label>
      <label>
        <input type="checkbox" checked={joined} onChange={toggleJoined} />
        Join with one effect
        {joined && <OneEffect />}
      </label>
    </main>
  );
}

function TwoHooks(): ReactNode {
  useChannel('design');
  useGreeting('design');
  return <span className="badge">In design</span>;
}

function OneEffect(): ReactNode {
  useVisit('support');
  return <span className="badge">In support</span>;
}
