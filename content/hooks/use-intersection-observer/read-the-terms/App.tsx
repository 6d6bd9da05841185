import { useRef, useState, type ReactNode } from 'react';
import { useIntersectionObserver } from '@/hooks/useIntersectionObserver';

const TERMS = [
  'Return the bike to any dock by midnight.',
  'Check the brakes before you set off.',
  'One rider at a time, aged 16 or over.',
  'Lock the bike whenever you leave it.',
  'Lights come on by themselves after dark.',
  'Report a puncture at the nearest dock.',
  'Bikes may not go on buses or trains.',
  'A lost key costs €10 to replace.',
];

export default function App(): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [accepted, setAccepted] = useState(false);
  const [endRef, entry] = useIntersectionObserver({ root: box, once: true });

  return (
    <article>
      <h2>Bike hire</h2>
      <div
        ref={box}
        className="scroll"
        role="region"
        aria-label="Terms"
        tabIndex={0}
      >
        <ul className="plain">
          {TERMS.map((term) => (
            <li key={term}>{term}</li>
          ))}
        </ul>
        <p ref={endRef} className="muted">
          That is all.
        </p>
      </div>
      <button
        className="primary"
        disabled={!entry?.isIntersecting}
        onClick={() => setAccepted(true)}
      >
        {accepted ? 'Accepted' : 'Accept'}
      </button>
    </article>
  );
}
