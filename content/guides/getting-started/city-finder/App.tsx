import { useDebounce } from '@/hooks/useDebounce';
import { useFetch } from '@/hooks/useFetch';
import { useLocalStorage } from '@/hooks/useLocalStorage';

// Three small hooks make one feature.
function useCitySearch(): CitySearch {
  const [query, setQuery] = useLocalStorage('city', 'Lo');
  const settled = useDebounce(query, 300);
  const { data, error } = useFetch<City[]>(
    `/api/search?q=${encodeURIComponent(settled)}`,
  );
  return { query, setQuery, cities: data, error };
}

export default function App(): React.ReactNode {
  const { query, setQuery, cities, error } = useCitySearch();
  const status = cities ? `${cities.length} found` : 'Searching…';

  return (
    <div className="stack">
      <label>
        Where to?
        <input value={query} onChange={(e) => setQuery(e.target.value)} />
      </label>
      <p role="status" className="muted">
        {error?.message ?? status}
      </p>
      <ul className="plain">
        {cities?.map(({ id, name, country }) => (
          <li key={id}>
            {name} <span className="muted">{country}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

interface City {
  id: number;
  name: string;
  country: string;
}

interface CitySearch {
  query: string;
  setQuery: (query: string) => void;
  cities?: City[];
  error?: Error;
}
