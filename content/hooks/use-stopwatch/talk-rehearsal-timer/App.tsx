import type { ReactNode } from 'react';
import { useStopwatch } from '@/hooks/useStopwatch';

const SLOT = 60_000;

function format(ms: number): string {
  const minutes = Math.floor(ms / 60_000);
  const seconds = Math.floor((ms % 60_000) / 100) / 10;
  return `${minutes}:${seconds.toFixed(1).padStart(4, '0')}`;
}

export default function App(): ReactNode {
  const { elapsed, running, start, stop, reset } = useStopwatch();

  return (
    <article>
      <h2>Your one-minute pitch</h2>
      <p role="timer" style={{ font: '2rem monospace' }}>
        {format(elapsed)}
      </p>
      <progress aria-label="Time used" value={elapsed} max={SLOT} />
      <div className="row">
        <button className="primary" onClick={running ? stop : start}>
          {running ? 'Pause' : 'Start'}
        </button>
        <button onClick={reset}>Start over</button>
        {elapsed > SLOT && <span className="badge">Over time</span>}
      </div>
    </article>
  );
}
