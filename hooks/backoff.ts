/**
 * How long to wait after a failure: `delay`, doubled for each earlier failure,
 * up to `maxDelay`. Up to a quarter is taken off at random, so that clients
 * which lost a server together don't all come back together.
 */
export function backoff(
  earlierFailures: number,
  delay: number,
  maxDelay: number = Math.max(delay, 30_000),
): number {
  const wait = Math.min(delay * 2 ** earlierFailures, maxDelay);
  return Math.round(wait * (1 - Math.random() / 4));
}
