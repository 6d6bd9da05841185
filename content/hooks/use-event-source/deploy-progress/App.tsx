import { useState, type ReactNode } from 'react';
import { useEventSource } from '@/hooks/useEventSource';

type Update = { percent: number; step: string } | { version: string };

export default function App(): ReactNode {
  const [running, setRunning] = useState(false);
  const [percent, setPercent] = useState(0);
  const [log, setLog] = useState<string[]>([]);

  const { status, error } = useEventSource(running ? '/api/deploy' : null, {
    events: ['progress', 'done'],
    onMessage(update: Update) {
      if ('step' in update) {
        setPercent(update.percent);
        setLog((lines) => [...lines, update.step]);
      } else {
        setLog((lines) => [...lines, `${update.version} is live`]);
        // Saves the browser from asking whether there is more.
        setRunning(false);
      }
    },
  });

  function deploy(): void {
    setPercent(0);
    setLog([]);
    setRunning(true);
  }

  return (
    <article className="stack">
      <div className="row">
        <button className="primary" disabled={running} onClick={deploy}>
          Deploy
        </button>
        <span role="status" className="badge">
          {status}
        </span>
      </div>
      <progress aria-label="Deployment" max={100} value={percent} />
      <ol aria-live="polite">
        {log.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ol>
      {error && <p role="alert">{error.message}</p>}
    </article>
  );
}
