import { useState, type ReactNode } from 'react';
import { useCities } from './useCities';
import { withDebounce } from './withDebounce';

const useSettledCities = withDebounce(useCities, 300);

export default function App(): ReactNode {
  const [query, setQuery] = useState('');
  const { data, error } = useSettledCities(query);

  return (
    <main>
      <label>
        Fly to
        <input value={query} onChange={(e) => setQuery(e.target.value)} />
      </label>
      {error && <p role="alert">{error.message}</p>}
      {data?.length === 0 && <p>No city starts with that.</p>}
      <ul className="plain">
        {data?.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </main>
  );
}
