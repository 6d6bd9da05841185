/** Holds a JSON list of recipe ids. */
export const SOLVED_KEY = 'hookbook:solved:v1';

/** The ids in a stored value, whatever else has found its way into it. */
export function solvedIds(stored: unknown): string[] {
  return Array.isArray(stored) ? stored.filter((id) => typeof id === 'string') : [];
}

/** Ids that this version of the site doesn't know are kept. */
export function withSolved(stored: unknown, id: string): string[] {
  return [...new Set([...solvedIds(stored), id])];
}
