import { useState, type ReactNode } from 'react';
import { useCities } from './useCities';

export default function App(): ReactNode {
  const [query, setQuery] = useState('');
  const cities = useCities(query);

  return (
    <div className="stack">
      <label>
        Destination
        <input value={query} onChange={(e) => setQuery(e.target.value)} />
      </label>
      <ul>
        {cities.map(({ name }) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
    </div>
  );
}
