import { useMemo } from 'react';
import type { Order } from './orders';
import type { Table } from './useTableConfig';

export interface Sorted {
  rows: Order[];
  toggle: (column: keyof Order) => void;
  directionOf: (column: keyof Order) => 'ascending' | 'descending' | undefined;
}

export function useSortedRows(
  orders: Order[],
  { config, patch }: Table,
): Sorted {
  const { sortBy, descending } = config;
  const rows = useMemo(
    () => sort(orders, sortBy, descending),
    [orders, sortBy, descending],
  );

  function toggle(column: keyof Order): void {
    patch((current) => ({
      sortBy: column,
      descending: current.sortBy === column && !current.descending,
      page: 1,
    }));
  }

  const direction = descending ? 'descending' : 'ascending';
  return {
    rows,
    toggle,
    directionOf: (column) => (column === sortBy ? direction : undefined),
  };
}

function sort(orders: Order[], by: keyof Order, descending: boolean): Order[] {
  const sign = descending ? -1 : 1;
  return orders.toSorted((a, b) =>
    by === 'total'
      ? sign * (a.total - b.total)
      : sign * a.customer.localeCompare(b.customer, 'en'),
  );
}
