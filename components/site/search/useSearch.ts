import { useAsync, type UseAsyncResult } from '@/hooks/useAsync';
import type { Search, SearchEntry } from '@/lib/browser/search/types';
import { withBasePath } from '@/lib/browser/site-url';
import { fetchFile } from '@/sandbox/download/fetch-file';
import { loadCode } from '@/sandbox/download/load-code';

let loading: Promise<Search> | undefined;

async function load(): Promise<Search> {
  const [{ createSearch }, index] = await Promise.all([
    loadCode(import('@/lib/browser/search/engine')),
    fetchFile(withBasePath('/search-index.json')),
  ]);
  return createSearch(JSON.parse(await index.text()) as SearchEntry[]);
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
