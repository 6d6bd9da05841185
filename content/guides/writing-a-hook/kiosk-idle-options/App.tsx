import { useState, type ReactNode } from 'react';
import { useInterval } from '@/hooks/useInterval';
import { useIdle } from './useIdle';

export default function App(): ReactNode {
  const [signedIn, setSignedIn] = useState(false);
  const [now, setNow] = useState(() => new Date());
  useInterval(() => setNow(new Date()), 1000);

  useIdle(signedIn ? 3000 : null, {
    onIdle: () => setSignedIn(false),
  });

  return (
    <article>
      <h2>{signedIn ? 'Hello, Elin' : 'Library kiosk'}</h2>
      <p className="muted">{now.toLocaleTimeString('en-GB')}</p>
      <button onClick={() => setSignedIn(!signedIn)}>
        {signedIn ? 'Sign out' : 'Sign in'}
      </button>
    </article>
  );
}
