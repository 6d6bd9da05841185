import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';

const NEWEST = 50;

export default function App(): ReactNode {
  const [oldest, setOldest] = useState(41);
  const box = useRef<HTMLDivElement>(null);
  const lastHeight = useRef<number | null>(null);

  useLayoutEffect(() => {
    if (!box.current) return;
    const height = box.current.scrollHeight;
    box.current.scrollTop += height - (lastHeight.current ?? height);
    lastHeight.current = height;
  }, [oldest]);

  const ids = Array.from({ length: NEWEST - oldest + 1 }, (_, i) => oldest + i);

  return (
    <>
      <button disabled={oldest === 1} onClick={() => setOldest(oldest - 10)}>
        Load earlier
      </button>
      <div
        ref={box}
        className="scroll"
        role="log"
        aria-label="Messages"
        tabIndex={0}
        style={{ overflowAnchor: 'none' }}
      >
        <ul className="plain">
          {ids.map((id) => (
            <li key={id}>Message {id}</li>
          ))}
        </ul>
      </div>
    </>
  );
}
