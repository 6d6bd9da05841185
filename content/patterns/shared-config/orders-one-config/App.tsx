import type { ReactNode } from 'react';
import { ORDERS } from './orders';
import { OrderTable } from './OrderTable';
import { usePagedRows } from './usePagedRows';
import { useSortedRows } from './useSortedRows';
import { useTableConfig, type Config } from './useTableConfig';

const LARGEST: Config = {
  sortBy: 'total',
  descending: true,
  page: 1,
  pageSize: 3,
};

export default function App(): ReactNode {
  const table = useTableConfig();
  const sorted = useSortedRows(ORDERS, table);
  const { rows, page, pageCount, goTo } = usePagedRows(sorted.rows, table);

  return (
    <main>
      <div className="row">
        <button onClick={() => table.patch(LARGEST)}>Largest three</button>
        <button onClick={table.reset}>Default view</button>
      </div>
      <OrderTable {...sorted} rows={rows} />
      <nav className="row" aria-label="Pages">
        <button disabled={page === 1} onClick={() => goTo(page - 1)}>
          Previous
        </button>
        <output>
          Page {page} of {pageCount}
        </output>
        <button disabled={page === pageCount} onClick={() => goTo(page + 1)}>
          Next
        </button>
      </nav>
      <pre>{JSON.stringify(table.config)}</pre>
    </main>
  );
}
