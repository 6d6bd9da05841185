import { useState, type ReactNode } from 'react';
import { usePrevious } from '@/hooks/usePrevious';
import { useToggle } from '@/hooks/useToggle';

export default function App(): ReactNode {
  const [bid, setBid] = useState(120);
  const before = usePrevious(bid);
  const [watching, toggleWatching] = useToggle();

  return (
    <article>
      <h2>Oak writing desk: €{bid}</h2>
      <p role="status">
        {before === undefined
          ? 'No bids yet'
          : `Up €${bid - before} from €${before}`}
      </p>
      <div className="row">
        {[10, 25].map((rise) => (
          <button key={rise} onClick={() => setBid((n) => n + rise)}>
            Bid €{rise} more
          </button>
        ))}
      </div>
      <label>
        <input type="checkbox" checked={watching} onChange={toggleWatching} />
        Watch this lot
      </label>
    </article>
  );
}
