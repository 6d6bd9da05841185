import { useState, type ReactNode } from 'react';
import { useTimeout } from '@/hooks/useTimeout';

export default function App(): ReactNode {
  const [count, setCount] = useState(0);
  const [shown, setShown] = useState(false);
  const { reset, clear } = useTimeout(
    () => setShown(false),
    shown ? 3000 : null,
  );

  function add(): void {
    setCount(count + 1);
    setShown(true);
    // If the message is already up, give it a fresh 3 s.
    reset();
  }

  return (
    <div className="stack">
      <article>
        <h2>Cobalt mug</h2>
        <button className="primary" onClick={add}>
          Add to basket
        </button>
      </article>
      <div role="status">
        {shown && (
          <article onPointerEnter={clear} onPointerLeave={reset}>
            Added. You have {count} in your basket.
          </article>
        )}
      </div>
    </div>
  );
}
