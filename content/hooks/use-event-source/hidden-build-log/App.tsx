import { Activity, useState, type ReactNode } from 'react';
import { useEventSource } from '@/hooks/useEventSource';

type Update = { step: string } | { version: string };

export default function App(): ReactNode {
  const [shown, setShown] = useState(true);

  return (
    <main>
      <button onClick={() => setShown(!shown)}>
        {shown ? 'Hide log' : 'Show log'}
      </button>
      <Activity mode={shown ? 'visible' : 'hidden'}>
        <BuildLog />
      </Activity>
    </main>
  );
}

function BuildLog(): ReactNode {
  const [lines, setLines] = useState<string[]>([]);
  const { status, error } = useEventSource('/api/deploy', {
    events: ['progress', 'done'],
    reconnect: true,
    onMessage(update: Update) {
      const line = 'step' in update ? update.step : `${update.version} is live`;
      setLines((all) => [...all, line]);
    },
  });

  return (
    <article>
      <span role="status" className="badge">
        {status}
      </span>
      <ol aria-live="polite">
        {lines.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ol>
      {error && <p role="alert">{error.message}</p>}
    </article>
  );
}
