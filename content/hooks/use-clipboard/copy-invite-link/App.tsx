import type { ReactNode } from 'react';
import { useClipboard } from '@/hooks/useClipboard';

const LINK = 'https://example.com/join/k7Qp2';

export default function App(): ReactNode {
  const { copy, copied, error } = useClipboard();

  return (
    <article>
      <h2>Invite your team</h2>
      <div className="row">
        <code>{LINK}</code>
        <button onClick={() => copy(LINK)}>Copy invite</button>
        <span role="status">{copied && 'Copied'}</span>
      </div>
      {error && <p role="alert">{error.message}</p>}
      <label>
        Paste here to check
        <input />
      </label>
    </article>
  );
}
