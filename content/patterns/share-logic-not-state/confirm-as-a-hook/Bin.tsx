import { useState, type ReactNode } from 'react';
import { useConfirm } from './useConfirm';

export function Bin(): ReactNode {
  const [count, setCount] = useState(12);
  const { armed, press } = useConfirm(() => setCount(0));

  return (
    <div className="row">
      <span className="badge">{count} in the bin</span>
      <button disabled={count === 0} onClick={press}>
        {armed ? 'Delete for good?' : 'Empty the bin'}
      </button>
    </div>
  );
}
