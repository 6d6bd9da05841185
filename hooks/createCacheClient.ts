import { nextLoad } from './cacheActions';
import { clearAll, entries, invalidate } from './cacheStore';
import { AFTER_URL } from './request';

export interface CacheClient {
  /** Marks a `useCache` key or a `useCachedFetch` URL out of date. Resolves when it has loaded again or failed, or at once if it is not in use. */
  invalidate: (key: string) => Promise<void>;
  /** Does the same for every key and URL that starts with `prefix`. */
  invalidatePrefix: (prefix: string) => Promise<void>;
  /** Forgets the data of every key, as on signing out. Keys in use load again. */
  clearAll: () => void;
}

/**
 * Gives you the cache behind `useCache` and `useCachedFetch`, for use anywhere:
 * in a component that doesn't read the key, or outside React.
 *
 * @example
 * const cache = createCacheClient();
 * await saveProduct(product);
 * await cache.invalidatePrefix('/api/products');
 */
export function createCacheClient(): CacheClient {
  return {
    invalidate: (name) =>
      invalidateWhere(
        (key) => key === name || key.startsWith(name + AFTER_URL),
      ),
    invalidatePrefix: (prefix) =>
      invalidateWhere((key) => key.startsWith(prefix)),
    clearAll,
  };
}

async function invalidateWhere(test: (key: string) => boolean): Promise<void> {
  const keys = [...entries.keys()].filter(test);
  for (const key of keys) invalidate(key);
  const inUse = keys.filter((key) => entries.get(key)?.readers.size);
  await Promise.all(inUse.map(nextLoad));
}
