import { useState, type ReactNode } from 'react';
import { useElementSize } from '@/hooks/useElementSize';

const BAR = 24;
const ORDERS = Array.from({ length: 60 }, (_, day) => 30 + ((day * 37) % 60));

export default function App(): ReactNode {
  const [ref, { width }] = useElementSize();
  const [notes, setNotes] = useState(false);

  const days = Math.min(Math.floor(width / BAR), ORDERS.length);
  const recent = ORDERS.slice(ORDERS.length - days);

  return (
    <article>
      <button aria-pressed={notes} onClick={() => setNotes(!notes)}>
        Notes
      </button>
      <div style={{ display: 'flex', gap: 12 }}>
        {/* minWidth lets the figure shrink below its content. */}
        <figure ref={ref} style={{ flex: 1, minWidth: 0 }}>
          <svg width="100%" height={90} aria-hidden>
            {recent.map((orders, i) => (
              <rect
                key={i}
                x={i * BAR}
                y={90 - orders}
                width={BAR - 4}
                height={orders}
                fill="var(--accent)"
              />
            ))}
          </svg>
          <figcaption>Orders, last {days} days</figcaption>
        </figure>
        {notes && (
          <aside className="muted" style={{ width: 108 }}>
            The spring sale began on Monday.
          </aside>
        )}
      </div>
    </article>
  );
}
