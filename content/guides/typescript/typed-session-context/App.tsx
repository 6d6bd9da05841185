import type { ReactNode } from 'react';
import { SessionProvider, useSession } from './session';

function Toolbar(): ReactNode {
  // No `?.` and no `!`.
  const { role, switchTo } = useSession();
  const other = role === 'viewer' ? 'editor' : 'viewer';

  return (
    <article>
      <p>Your role: {role}</p>
      <div className="row">
        <button onClick={() => switchTo(other)}>Switch to {other}</button>
        <button
          disabled={role !== 'editor'}
          onClick={() => console.log('Published')}
        >
          Publish
        </button>
      </div>
    </article>
  );
}

export default function App(): ReactNode {
  return (
    <SessionProvider>
      <Toolbar />
    </SessionProvider>
  );
}
