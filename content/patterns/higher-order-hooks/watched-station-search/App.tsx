import { useState, type ReactNode } from 'react';
import { useWatchedSearch } from './useWatchedSearch';

const STATIONS = ['Bath Spa', 'Brighton', 'Bristol Parkway', 'York'];

export default function App(): ReactNode {
  const search = useWatchedSearch(STATIONS);
  const [bike, setBike] = useState(false);

  return (
    <main>
      <label>
        Station
        <input
          value={search.query}
          onChange={(e) => search.setQuery(e.target.value)}
        />
      </label>
      <label>
        <input type="checkbox" checked={bike} onChange={() => setBike(!bike)} />
        Travelling with a bike
      </label>
      <ul className="plain">
        {search.matches.map((name) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
    </main>
  );
}
