import { useEffect, useRef } from 'react';
import { useFetch, type UseFetchResult } from '@/hooks/useFetch';
import { useLocalStorage } from '@/hooks/useLocalStorage';
import { useOnlineStatus } from '@/hooks/useOnlineStatus';

interface Copy<T> {
  data: T;
  savedAt: number;
}

interface OfflineData<T> extends UseFetchResult<T> {
  /** Set only while `data` is the saved copy. */
  savedAt: number | undefined;
}

export function useOfflineData<T>(url: string): OfflineData<T> {
  const online = useOnlineStatus();
  const { data, error, loading, refetch } = useFetch<T>(online ? url : null);
  const [saved, save] = useLocalStorage<Copy<T> | null>(`copy:v1:${url}`, null);

  // An effect can run again for the same data, which is no newer for that.
  const seen = useRef<T>(undefined);
  useEffect(() => {
    if (data === seen.current) return;
    seen.current = data;
    if (data !== undefined) save({ data, savedAt: Date.now() });
  }, [data, save]);

  return {
    data: data ?? saved?.data,
    savedAt: data === undefined ? saved?.savedAt : undefined,
    error,
    loading,
    refetch,
  };
}
