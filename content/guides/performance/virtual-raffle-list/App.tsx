import type { ReactNode } from 'react';
import { useVirtualList } from '@/hooks/useVirtualList';

const tickets = Array.from({ length: 50_000 }, (_, index) => index + 1);

export default function App(): ReactNode {
  const { containerRef, rows, totalHeight, scrollToIndex } = useVirtualList(
    tickets,
    { itemHeight: 28 },
  );

  return (
    <div className="stack">
      <div className="row">
        <button onClick={() => scrollToIndex(tickets.length - 1)}>
          Jump to the last
        </button>
        <span className="muted">{rows.length} rows rendered</span>
      </div>
      <div
        ref={containerRef}
        className="scroll"
        role="group"
        aria-label="Raffle tickets"
        tabIndex={0}
      >
        <div role="list" style={{ height: totalHeight, position: 'relative' }}>
          {rows.map(({ item, top }) => (
            <div
              key={item}
              role="listitem"
              aria-posinset={item}
              aria-setsize={tickets.length}
              style={{ position: 'absolute', top, height: 28 }}
            >
              Ticket {item.toLocaleString('en-GB')}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
