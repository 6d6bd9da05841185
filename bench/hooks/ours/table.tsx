import type { ReactNode } from 'react';
import { useTable } from '../../../hooks/useTable';
import { PAGE_SIZE, TableView, type TableProps } from '../scenarios/table';

export default function App({ orders }: TableProps): ReactNode {
  const table = useTable(orders, { pageSize: PAGE_SIZE });
  return (
    <TableView
      rows={table.rows}
      count={table.matches.length}
      query={table.query}
      onQuery={table.setQuery}
      onSort={table.toggleSort}
    />
  );
}
