import { tally, type FileResult } from '@/sandbox/testing/results';

/** "2 failed, 7 passed". */
export function summarise(results: FileResult[]): string {
  const { failed, errors, passed, skipped } = tally(results);
  const counts: [number, string][] = [
    [failed, 'failed'],
    [errors, errors === 1 ? 'error' : 'errors'],
    [passed, 'passed'],
    [skipped, 'skipped'],
  ];
  const parts = counts.filter(([count]) => count > 0).map((part) => part.join(' '));
  return parts.join(', ') || 'No tests ran';
}
