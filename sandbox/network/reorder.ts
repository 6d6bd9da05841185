import { after } from './after';

/** Longer than the gap between two keystrokes or clicks, so that their requests overlap. */
const QUIET = 700;
const GAP = 200;
/** Steady polling never goes quiet, and must still get its answers. */
const LONGEST_HOLD = 5000;

/** Calls `release` when it is this request's turn. Returns the function that withdraws it. */
export type Hold = (latency: number, release: () => void) => () => void;

/** Gathers requests that start close together, and releases them newest first. */
export function createReorderer(): Hold {
  let batch: (() => void)[] = [];
  let startedAt = 0;
  let cancel = (): void => {};

  function flush(): void {
    const [newest, ...older] = batch.reverse();
    batch = [];
    older.forEach((release, index) => after((index + 1) * GAP, release));
    newest?.();
  }

  return (latency, release) => {
    if (batch.length === 0) startedAt = Date.now();
    if (Date.now() - startedAt < LONGEST_HOLD) {
      cancel();
      cancel = after(latency + QUIET, flush);
    }
    batch.push(release);
    return () => {
      batch = batch.filter((other) => other !== release);
      if (batch.length === 0) cancel();
    };
  };
}
