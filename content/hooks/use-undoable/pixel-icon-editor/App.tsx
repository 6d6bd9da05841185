import type { ReactNode } from 'react';
import { useUndoable } from '@/hooks/useUndoable';
import './pixels.css';

const PIXELS = Array.from({ length: 40 }, (_, i) => i);
const SMILE = [10, 13, 25, 30, 34, 35, 36, 37];
const BLANK: number[] = [];

export default function App(): ReactNode {
  const [inked, setInked, history] = useUndoable(SMILE);

  function flip(pixel: number): void {
    setInked((all) =>
      all.includes(pixel)
        ? all.filter((other) => other !== pixel)
        : [...all, pixel],
    );
  }

  return (
    <>
      <div className="pixels" role="group" aria-label="Icon">
        {PIXELS.map((pixel) => (
          <button
            key={pixel}
            aria-label={`Pixel ${pixel + 1}`}
            aria-pressed={inked.includes(pixel)}
            onClick={() => flip(pixel)}
          />
        ))}
      </div>
      <div className="row">
        <button onClick={history.undo} disabled={!history.canUndo}>
          Undo
        </button>
        <button onClick={history.redo} disabled={!history.canRedo}>
          Redo
        </button>
        <button onClick={() => setInked(BLANK)}>Clear</button>
      </div>
    </>
  );
}
