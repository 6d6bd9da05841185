import { useState, type ReactNode } from 'react';
import { useTimeout } from '@/hooks/useTimeout';

function Draft(): ReactNode {
  const [discarded, setDiscarded] = useState(false);
  const [armed, setArmed] = useState(false);
  useTimeout(() => setArmed(false), armed ? 3000 : null);

  function press(): void {
    if (armed) setDiscarded(true);
    setArmed(!armed);
  }

  if (discarded) return <p>Draft discarded.</p>;
  return (
    <article>
      <h2>Re: Saturday</h2>
      <p>I can bring the folding chairs, and</p>
      <button onClick={press}>{armed ? 'Sure?' : 'Discard'}</button>
    </article>
  );
}

function Bin(): ReactNode {
  const [count, setCount] = useState(12);
  const [armed, setArmed] = useState(false);
  useTimeout(() => setArmed(false), armed ? 3000 : null);

  function press(): void {
    if (armed) setCount(0);
    setArmed(!armed);
  }

  return (
    <div className="row">
      <span className="badge">{count} in the bin</span>
      <button disabled={count === 0} onClick={press}>
        {armed ? 'Delete for good?' : 'Empty the bin'}
      </button>
    </div>
  );
}

export default function App(): ReactNode {
  return (
    <main>
      <Draft />
      <Bin />
    </main>
  );
}
