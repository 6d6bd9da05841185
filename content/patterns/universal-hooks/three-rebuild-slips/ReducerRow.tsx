import { useReducer, useState, type ReactNode } from 'react';
import { useSlippedReducer } from './useSlippedReducer';

const sum = (total: number, amount: number): number => total + amount;

export function ReducerRow(): ReactNode {
  const [slipped, addSlipped] = useSlippedReducer(sum, 0);
  const [real, addReal] = useReducer(sum, 0);
  const [first] = useState({ addSlipped, addReal });

  function addTwo(): void {
    addSlipped(1);
    addSlipped(1);
    addReal(1);
    addReal(1);
  }

  return (
    <tr>
      <th scope="row">useReducer</th>
      <td>
        {slipped}, {addSlipped === first.addSlipped ? 'same' : 'new'} dispatch
      </td>
      <td>
        {real}, {addReal === first.addReal ? 'same' : 'new'} dispatch
      </td>
      <td>
        <button onClick={addTwo}>Add two</button>
      </td>
    </tr>
  );
}
