import { useState, type ReactNode } from 'react';
import { useDebounce } from '@/hooks/useDebounce';
import { useFetch } from '@/hooks/useFetch';

interface City {
  id: number;
  name: string;
  country: string;
}

export default function App(): ReactNode {
  const [text, setText] = useState('');
  const query = useDebounce(text.trim(), 400);
  const { data, error, loading } = useFetch<City[]>(
    query ? `/api/search?q=${encodeURIComponent(query)}` : null,
  );
  const busy = loading || query !== text.trim();

  return (
    <article>
      <label>
        City
        <input
          placeholder="Try London"
          value={text}
          onChange={(e) => setText(e.target.value)}
        />
      </label>
      <p className="muted" role="status">
        {busy ? 'Searching…' : data && `${data.length} found`}
      </p>
      {error && <p role="alert">{error.message}</p>}
      <ul className="plain">
        {data?.map((city) => (
          <li key={city.id}>
            {city.name}, {city.country}
          </li>
        ))}
      </ul>
    </article>
  );
}
