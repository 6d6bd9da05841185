import { useAsync, type UseAsyncResult } from '@/hooks/useAsync';
import type { Search, SearchEntry } from '@/lib/browser/search/types';
import { withBasePath } from '@/lib/browser/site-url';

let loading: Promise<Search> | undefined;

async function load(): Promise<Search> {
  const [{ createSearch }, response] = await Promise.all([
    import('@/lib/browser/search/engine'),
    fetch(withBasePath('/search-index.json')),
  ]);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return createSearch((await response.json()) as SearchEntry[]);
}

/** Loads the search library and its index, once a visit. A failure is not remembered. */
export function useSearch(): UseAsyncResult<Search> {
  return useAsync(() => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  }, []);
}
