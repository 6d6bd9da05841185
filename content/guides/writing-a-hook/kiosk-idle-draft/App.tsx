import type { ReactNode } from 'react';
import { useIdle } from './useIdle';

export default function App(): ReactNode {
  const idle = useIdle(3000);

  return (
    <article>
      <h2>Your loans</h2>
      {idle ? (
        <p className="muted">Hidden. Move the pointer here, or press a key.</p>
      ) : (
        <ul>
          <li>Middlemarch, due 4 May</li>
          <li>Kokoro, due 11 May</li>
        </ul>
      )}
    </article>
  );
}
