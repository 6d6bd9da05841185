import { useMemo } from 'react';
import type { Table } from './useTableConfig';

interface Paged<Row> {
  rows: Row[];
  page: number;
  pageCount: number;
  goTo: (page: number) => void;
}

export function usePagedRows<Row>(
  all: Row[],
  { config, patch }: Table,
): Paged<Row> {
  const { pageSize } = config;
  const pageCount = Math.max(Math.ceil(all.length / pageSize), 1);
  // A saved view may name a page that no longer exists.
  const page = Math.max(Math.min(config.page, pageCount), 1);

  const rows = useMemo(
    () => all.slice((page - 1) * pageSize, page * pageSize),
    [all, page, pageSize],
  );

  return { rows, page, pageCount, goTo: (to) => patch({ page: to }) };
}
