import type { ReactNode } from 'react';
import { useLift } from './useLift';

export default function App(): ReactNode {
  const { sign, up, down } = useLift(3);

  return (
    <article>
      <h2>{sign}</h2>
      <div className="row">
        <button onClick={up}>Up</button>
        <button onClick={down}>Down</button>
      </div>
    </article>
  );
}
