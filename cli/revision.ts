import type { Stats } from 'node:fs';

/** Text that changes whenever the file does. */
export function revisionOf({ ctimeMs, mtimeMs, size }: Stats): string {
  return `${ctimeMs} ${mtimeMs} ${size}`;
}
