import type { ReactNode } from 'react';
import type { UseTableResult } from '@/hooks/useTable';

const ARROWS = { ascending: ' ↑', descending: ' ↓', none: ' ↕' };

interface Props<Row> {
  table: UseTableResult<Row>;
  field: keyof Row & string;
  children: ReactNode;
}

export function SortHeading<Row>({
  table,
  field,
  children,
}: Props<Row>): ReactNode {
  const { sort, toggleSort } = table;
  const order = sort?.key === field ? sort.direction : undefined;

  return (
    <th aria-sort={order}>
      <button onClick={() => toggleSort(field)}>
        {children}
        <span aria-hidden>{ARROWS[order ?? 'none']}</span>
      </button>
    </th>
  );
}
