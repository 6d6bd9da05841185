import { useRef, useState, type ReactNode } from 'react';
import { useSlippedRef } from './useSlippedRef';

const greet = (): string => 'Hello';

export function RefRow(): ReactNode {
  const slippedRef = useSlippedRef(greet);
  const realRef = useRef(greet);
  const [found, setFound] = useState(['?', '?']);

  function look(): void {
    setFound([typeof slippedRef.current, typeof realRef.current]);
  }

  return (
    <tr>
      <th scope="row">useRef</th>
      <td>{found[0]}</td>
      <td>{found[1]}</td>
      <td>
        <button onClick={look}>Look inside</button>
      </td>
    </tr>
  );
}
