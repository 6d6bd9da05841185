import { useState, type ReactNode } from 'react';
import { useFetch } from '@/hooks/useFetch';

interface City {
  id: number;
  name: string;
}

export default function App(): ReactNode {
  const [q, setQ] = useState('');
  const { data, error, loading } = useFetch<City[]>(
    q ? `/api/search?${new URLSearchParams({ q })}` : null,
    { keepPreviousData: true },
  );

  return (
    <article>
      <label>
        Destination
        <input
          type="search"
          placeholder="Try lo"
          value={q}
          onChange={(event) => setQ(event.target.value)}
        />
      </label>
      {error && <p role="alert">The search failed.</p>}
      {data?.length === 0 && <p>No cities found.</p>}
      <ul className={loading ? 'plain muted' : 'plain'} aria-busy={loading}>
        {!error && data?.map((city) => <li key={city.id}>{city.name}</li>)}
      </ul>
    </article>
  );
}
