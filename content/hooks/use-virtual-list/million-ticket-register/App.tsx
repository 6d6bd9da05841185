import type { ReactNode } from 'react';
import { useInput } from '@/hooks/useInput';
import { useVirtualList } from '@/hooks/useVirtualList';
import './register.css';

const TICKETS = Array.from({ length: 1_000_000 }, (_, index) => index + 1);
const itemHeight = 40;

export default function App(): ReactNode {
  const wanted = useInput(765_432);
  const { containerRef, rows, totalHeight, scrollToIndex } = useVirtualList(
    TICKETS,
    { itemHeight },
  );

  return (
    <div className="stack">
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          scrollToIndex(wanted.value - 1);
        }}
      >
        <input type="number" aria-label="Ticket number" {...wanted.props} />
        <button>Go to ticket</button>
      </form>
      <section
        ref={containerRef}
        className="register"
        aria-label="Tickets sold"
        tabIndex={0}
      >
        <ol style={{ height: totalHeight }}>
          {rows.map(({ item, index, top }) => (
            <li
              key={item}
              style={{ top, height: itemHeight }}
              aria-posinset={index + 1}
              aria-setsize={TICKETS.length}
            >
              Ticket {item.toLocaleString('en')}
            </li>
          ))}
        </ol>
      </section>
    </div>
  );
}
