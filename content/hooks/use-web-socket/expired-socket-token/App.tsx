import { useState, type ReactNode } from 'react';
import { useWebSocket } from '@/hooks/useWebSocket';

const TOKEN_EXPIRED = 4001;

export default function App(): ReactNode {
  const [token, setToken] = useState('old');
  const { status, closeCode, lastMessage } = useWebSocket<string>(
    `/ws/members?token=${token}`,
    { finalCodes: [1000, TOKEN_EXPIRED] },
  );

  return (
    <article className="stack">
      <div className="row">
        <strong>Members’ lounge</strong>
        <span role="status" className="badge">
          {status}
        </span>
        {closeCode && <small className="muted">Code {closeCode}</small>}
      </div>
      {closeCode === TOKEN_EXPIRED ? (
        <div className="row">
          <span>Your session has expired.</span>
          <button className="primary" onClick={() => setToken('fresh')}>
            Sign in again
          </button>
        </div>
      ) : (
        <p>{lastMessage ?? 'Checking your membership…'}</p>
      )}
    </article>
  );
}
