import type { ReactNode } from 'react';
import { useSorting } from '@/hooks/useSorting';

const FILES = [
  { name: 'Take 10', size: 48 },
  { name: 'drums', size: null },
  { name: 'Étude', size: 112 },
  { name: 'Take 2', size: 48 },
  { name: 'Finale', size: 9 },
];

const COLUMNS = [
  ['name', 'Name'],
  ['size', 'Size'],
] as const;

const ARROWS = { ascending: ' ↑', descending: ' ↓', none: ' ↕' };

export default function App(): ReactNode {
  const { rows, sort, toggleSort } = useSorting(FILES);

  return (
    <table style={{ tableLayout: 'fixed' }}>
      <thead>
        <tr>
          {COLUMNS.map(([key, label]) => {
            const order = sort?.key === key ? sort.direction : undefined;
            return (
              <th key={key} aria-sort={order}>
                <button onClick={() => toggleSort(key)}>
                  {label}
                  <span aria-hidden>{ARROWS[order ?? 'none']}</span>
                </button>
              </th>
            );
          })}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, size }) => (
          <tr key={name}>
            <td>{name}</td>
            <td>{size === null ? 'Uploading…' : `${size} MB`}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
