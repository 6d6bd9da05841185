import type { ReactNode } from 'react';
import { useToggle } from '@/hooks/useToggle';
import { useVirtualList } from '@/hooks/useVirtualList';
import { ERRORS, LINES } from './log';
import './log.css';

const itemHeight = 24;

export default function App(): ReactNode {
  const [errorsOnly, toggle] = useToggle();
  const lines = errorsOnly ? ERRORS : LINES;
  const { containerRef, rows, totalHeight, scrollToIndex } = useVirtualList(
    lines,
    { itemHeight },
  );

  function showFirstError(): void {
    scrollToIndex(lines.findIndex((line) => line.failed));
  }

  return (
    <div className="stack">
      <div className="row">
        <button onClick={showFirstError}>First error</button>
        <label>
          <input type="checkbox" checked={errorsOnly} onChange={toggle} />
          Errors only
        </label>
      </div>
      <section
        ref={containerRef}
        className="log"
        aria-label="Build log"
        tabIndex={0}
      >
        <ol style={{ height: totalHeight }}>
          {rows.map(({ item, index, top }) => (
            <li
              key={item.number}
              className={item.failed ? 'failed' : undefined}
              style={{ top, height: itemHeight }}
              aria-posinset={index + 1}
              aria-setsize={lines.length}
            >
              {String(item.number).padStart(6)} {item.text}
            </li>
          ))}
        </ol>
      </section>
      <small>
        Rendering {rows.length} of {lines.length.toLocaleString('en')} lines
      </small>
    </div>
  );
}
