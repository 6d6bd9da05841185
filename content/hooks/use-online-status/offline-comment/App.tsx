import { useState, type ReactNode } from 'react';
import { useOnlineStatus } from '@/hooks/useOnlineStatus';

export default function App(): ReactNode {
  const online = useOnlineStatus();
  const [text, setText] = useState('Looks good to me.');
  const [outcome, setOutcome] = useState('');

  async function post(): Promise<void> {
    // Being online is no promise that the request arrives.
    const response = await fetch('/api/messages', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ text }),
    }).catch(() => null);
    setOutcome(response?.ok ? 'Posted.' : 'That was not posted.');
  }

  return (
    <article>
      <label>
        Comment
        <textarea
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <div className="row">
        <button className="primary" disabled={!online} onClick={post}>
          Post
        </button>
        <span role="status">
          {online ? outcome : 'Offline. You can keep writing.'}
        </span>
      </div>
    </article>
  );
}
