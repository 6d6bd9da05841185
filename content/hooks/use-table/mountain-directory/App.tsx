import type { ReactNode } from 'react';
import { useTable } from '@/hooks/useTable';
import peaks from './peaks.json';
import { SortHeading } from './SortHeading';

export default function App(): ReactNode {
  const table = useTable(peaks, {
    pageSize: 4,
    searchKeys: ['name', 'country'],
  });

  return (
    <div className="stack">
      <label>
        Peak or country
        <input
          type="search"
          value={table.query}
          onChange={(e) => table.setQuery(e.target.value)}
        />
      </label>
      <table style={{ tableLayout: 'fixed' }}>
        <thead>
          <tr>
            <SortHeading table={table} field="name">
              Peak
            </SortHeading>
            <SortHeading table={table} field="country">
              Country
            </SortHeading>
            <SortHeading table={table} field="height">
              Height
            </SortHeading>
          </tr>
        </thead>
        <tbody>
          {table.rows.map(({ name, country, height }) => (
            <tr key={name}>
              <td>{name}</td>
              <td>{country}</td>
              <td>{height} m</td>
            </tr>
          ))}
        </tbody>
      </table>
      <nav className="row" aria-label="Pages">
        <button onClick={table.previous} disabled={!table.hasPrevious}>
          Previous
        </button>
        <span role="status">
          {table.matches.length === 0
            ? 'No peaks match'
            : `${table.start + 1}–${table.end} of ${table.matches.length}`}
        </span>
        <button onClick={table.next} disabled={!table.hasNext}>
          Next
        </button>
      </nav>
    </div>
  );
}
