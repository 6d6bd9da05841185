import type { ReactNode } from 'react';
import { useAsync } from '@/hooks/useAsync';
import { useTable } from '@/hooks/useTable';
import { loadStations } from './stations';

// In your app, this is location.search, or what your router gives you.
const params = new URLSearchParams('?q=poland&page=2');

export default function App(): ReactNode {
  const { data = [], loading } = useAsync(loadStations);
  const table = useTable(data, {
    pageSize: 3,
    initialQuery: params.get('q') ?? '',
    initialPage: Number(params.get('page')),
  });

  return (
    <div className="stack">
      <label>
        City or country
        <input
          type="search"
          value={table.query}
          onChange={(e) => table.setQuery(e.target.value)}
        />
      </label>
      <nav className="row" aria-label="Pages">
        <button onClick={table.previous} disabled={!table.hasPrevious}>
          Previous
        </button>
        <span role="status">
          {loading ? 'Loading…' : `Page ${table.page} of ${table.pageCount}`}
        </span>
        <button onClick={table.next} disabled={!table.hasNext}>
          Next
        </button>
      </nav>
      <ul className="plain">
        {table.rows.map(({ city, country }) => (
          <li key={city}>
            {city}, {country}
          </li>
        ))}
      </ul>
    </div>
  );
}
