import type { ReactNode } from 'react';
import { MemoRow } from './MemoRow';
import { ReducerRow } from './ReducerRow';
import { RefRow } from './RefRow';

export default function App(): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          <th>Hook</th>
          <th>Slipped</th>
          <th>React</th>
          <th>Try</th>
        </tr>
      </thead>
      <tbody>
        <RefRow />
        <MemoRow />
        <ReducerRow />
      </tbody>
    </table>
  );
}
