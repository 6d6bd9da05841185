import { useState, type ReactNode } from 'react';

const ENTRIES = [
  { bib: 1, name: 'Imani', minutes: 27 },
  { bib: 2, name: 'Oskar', minutes: 22 },
  { bib: 3, name: 'Priya', minutes: 24 },
];

export default function App(): ReactNode {
  const [runners, setRunners] = useState(ENTRIES);
  const [showTimes, setShowTimes] = useState(false);

  function sortByTime(): void {
    setRunners(runners.toSorted((a, b) => a.minutes - b.minutes));
  }

  return (
    <article className="stack">
      <div className="row">
        <button onClick={sortByTime}>Fastest first</button>
        <button onClick={() => setRunners(ENTRIES)}>By bib number</button>
      </div>
      <label>
        <input
          type="checkbox"
          checked={showTimes}
          onChange={(e) => setShowTimes(e.target.checked)}
        />
        Show times
      </label>
      <ul className="plain">
        {runners.map(({ bib, name, minutes }) => (
          <li key={bib}>
            #{bib} {name}
            {showTimes && `, ${minutes} min`}
          </li>
        ))}
      </ul>
    </article>
  );
}
