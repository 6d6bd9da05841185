import { withLogging } from '@/hooks/withLogging';
import { withTiming, type HookTiming } from '@/hooks/withTiming';
import { useStationSearch } from './useStationSearch';

function report({ phase, duration }: HookTiming): void {
  console.log(`${phase} took ${duration.toFixed(1)} ms`);
}

export const useWatchedSearch = withLogging(
  withTiming(useStationSearch, report),
  {
    name: 'stations',
    // `result` has the type that useStationSearch returns.
    log: ({ name, type, result }) =>
      console.log(`${name} ${type}: ${result.matches.length} matching`),
  },
);
