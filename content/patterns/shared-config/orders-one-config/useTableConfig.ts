import { useObjectState, type ObjectPatch } from '@/hooks/useObjectState';
import type { Order } from './orders';

export interface Config {
  sortBy: keyof Order;
  descending: boolean;
  page: number;
  pageSize: number;
}

export interface Table {
  config: Config;
  patch: (changes: ObjectPatch<Config>) => void;
  reset: () => void;
}

export function useTableConfig(): Table {
  const [config, patch, reset] = useObjectState<Config>({
    sortBy: 'customer',
    descending: false,
    page: 1,
    pageSize: 4,
  });

  return { config, patch, reset };
}
