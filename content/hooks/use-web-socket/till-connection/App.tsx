import { useState, type ReactNode } from 'react';
import { useWebSocket } from '@/hooks/useWebSocket';

export default function App(): ReactNode {
  const [url, setUrl] = useState('/ws/echo');
  const { status, error, open } = useWebSocket(url, {
    reconnect: { attempts: 3, delay: 500 },
    heartbeat: { interval: 2000, timeout: 1000 },
  });

  return (
    <article className="stack">
      <label>
        Kitchen printer
        <select value={url} onChange={(e) => setUrl(e.target.value)}>
          <option value="/ws/echo">Working</option>
          <option value="/ws/down">Switched off</option>
          <option value="/ws/silent">Frozen</option>
        </select>
      </label>
      <div className="row">
        <span role="status" className="badge">
          {status}
        </span>
        {status === 'closed' && <button onClick={open}>Try again</button>}
      </div>
      {error && <p role="alert">{error.message}</p>}
    </article>
  );
}
