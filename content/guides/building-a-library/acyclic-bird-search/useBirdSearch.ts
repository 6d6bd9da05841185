import { usePagination, type UsePaginationResult } from '@/hooks/usePagination';
import { useSearch } from './useSearch';

interface BirdSearch {
  query: string;
  search: (query: string) => void;
  shown: string[];
  pager: UsePaginationResult;
}

export function useBirdSearch(birds: string[]): BirdSearch {
  // Data flows down: the matches decide the number of pages.
  const { query, setQuery, matches } = useSearch(birds);
  const pager = usePagination({ total: matches.length, pageSize: 3 });

  // The event goes to both, and React renders once.
  function search(next: string): void {
    setQuery(next);
    pager.setPage(1);
  }

  const shown = matches.slice(pager.start, pager.end);
  return { query, search, shown, pager };
}
