import { useState, type ReactNode } from 'react';
import { useInterval } from '@/hooks/useInterval';

export default function App(): ReactNode {
  const [seconds, setSeconds] = useState(0);
  const [running, setRunning] = useState(false);

  const tick = (): void => setSeconds((s) => s + 1);
  useInterval(tick, running ? 1000 : null);

  return (
    <article>
      <h2>Hold the plank</h2>
      <div className="row">
        <button className="primary" onClick={() => setRunning(!running)}>
          {running ? 'Pause' : 'Start'}
        </button>
        <span role="timer">{seconds} s</span>
      </div>
    </article>
  );
}
