import { useState, type ReactNode } from 'react';
import { useConfirm } from './useConfirm';

export function Draft(): ReactNode {
  const [discarded, setDiscarded] = useState(false);
  const { armed, press } = useConfirm(() => setDiscarded(true));

  if (discarded) return <p>Draft discarded.</p>;
  return (
    <article>
      <h2>Re: Saturday</h2>
      <p>I can bring the folding chairs, and</p>
      <button onClick={press}>{armed ? 'Sure?' : 'Discard'}</button>
    </article>
  );
}
