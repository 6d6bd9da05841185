import { useCache, type UseCacheResult } from '@/hooks/useCache';
import { useTimeout } from '@/hooks/useTimeout';

interface Stats {
  orders: number;
}

async function getStats(signal: AbortSignal): Promise<Stats> {
  const response = await fetch('/api/stats', { signal });
  if (!response.ok) throw new Error(`Status ${response.status}`);
  return response.json();
}

export function useStats(): UseCacheResult<Stats> {
  const stats = useCache('stats', getStats, { ttl: 5000 });

  // Five seconds after each load ends, load again.
  useTimeout(stats.refresh, stats.loading ? null : 5000);

  return stats;
}
