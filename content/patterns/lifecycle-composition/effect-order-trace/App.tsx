import { useState, type ReactNode } from 'react';
import { useTrace } from './useTrace';

export default function App(): ReactNode {
  const [board, setBoard] = useState('');

  return (
    <main>
      <label>
        Whiteboard
        <select value={board} onChange={(e) => setBoard(e.target.value)}>
          <option value="">Closed</option>
          <option>Ideas</option>
          <option>Plans</option>
        </select>
      </label>
      {board && <Board name={board} />}
    </main>
  );
}

function Board({ name }: { name: string }): ReactNode {
  useTrace('parent 1', name);
  useTrace('parent 2', name);
  return <Cursor board={name} />;
}

function Cursor({ board }: { board: string }): ReactNode {
  useTrace('child', board);
  return <p>Your cursor is on {board}.</p>;
}
