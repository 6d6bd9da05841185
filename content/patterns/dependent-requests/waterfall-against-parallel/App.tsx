import { useState, type ReactNode } from 'react';
import { Parallel } from './Parallel';
import { Waterfall } from './Waterfall';

export default function App(): ReactNode {
  const [race, setRace] = useState(0);

  return (
    <main>
      <button onClick={() => setRace(race + 1)}>Race again</button>
      <div className="grid" key={race}>
        <article aria-label="Waterfall">
          <h2>Waterfall</h2>
          <Waterfall id={1} />
        </article>
        <article aria-label="Parallel">
          <h2>Parallel</h2>
          <Parallel id={1} />
        </article>
      </div>
    </main>
  );
}
