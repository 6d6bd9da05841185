import { useMemo, useState, type ReactNode } from 'react';
import { useSlippedMemo } from './useSlippedMemo';

export function MemoRow(): ReactNode {
  const [guests, setGuests] = useState(2);
  const slipped = useSlippedMemo(() => guests * 20, [guests]);
  const real = useMemo(() => guests * 20, [guests]);

  return (
    <tr>
      <th scope="row">useMemo</th>
      <td>€{slipped}</td>
      <td>€{real}</td>
      <td>
        <button onClick={() => setGuests(guests === 2 ? 3 : 2)}>
          {guests === 2 ? 'Add a guest' : 'Remove them'}
        </button>
      </td>
    </tr>
  );
}
