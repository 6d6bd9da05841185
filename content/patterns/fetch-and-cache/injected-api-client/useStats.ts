import { useCache, type UseCacheResult } from '@/hooks/useCache';
import { useApiService, type Stats } from './useApiService';

export function useStats(): UseCacheResult<Stats> {
  const api = useApiService();
  return useCache(`${api.name}:stats`, (signal) => api.getStats(signal));
}
