import {
  columnFilteringFeature,
  createColumnHelper,
  createFilteredRowModel,
  createPaginatedRowModel,
  createSortedRowModel,
  filterFn_includesString,
  globalFilteringFeature,
  rowPaginationFeature,
  rowSortingFeature,
  sortFn_alphanumeric,
  sortFn_text,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import type { ReactNode } from 'react';
import { COLUMNS, PAGE_SIZE, TableView, type Order, type TableProps } from '../scenarios/table';

const features = tableFeatures({
  columnFilteringFeature,
  globalFilteringFeature,
  rowSortingFeature,
  rowPaginationFeature,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
  filterFns: { includesString: filterFn_includesString },
  sortFns: { alphanumeric: sortFn_alphanumeric, text: sortFn_text },
});

const helper = createColumnHelper<typeof features, Order>();
const columns = helper.columns(COLUMNS.map((column) => helper.accessor(column, {})));

export default function App({ orders }: TableProps): ReactNode {
  const table = useTable({
    features,
    columns,
    data: orders,
    globalFilterFn: 'includesString',
    sortDescFirst: false,
    initialState: { pagination: { pageIndex: 0, pageSize: PAGE_SIZE } },
  });
  return (
    <TableView
      rows={table.getRowModel().rows.map((row) => row.original)}
      count={table.getRowCount()}
      query={table.state.globalFilter ?? ''}
      onQuery={(query) => table.setGlobalFilter(query)}
      onSort={(column) => table.getColumn(column)?.toggleSorting()}
    />
  );
}
