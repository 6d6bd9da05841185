import { startTimer } from './startTimer';

/**
 * A caller's signal, unless it is a time limit that ran out before the request
 * began. An inline `AbortSignal.timeout()` counts from the render, and a
 * component that `<Activity>` is hiding may have rendered long ago.
 */
export function unlessExpired(
  signal: AbortSignal | null | undefined,
): AbortSignal | undefined {
  return signal && signal.reason?.name !== 'TimeoutError' ? signal : undefined;
}

/** A signal that aborts with the first of two. */
export function either(
  a: AbortSignal,
  b: AbortSignal | undefined,
): AbortSignal {
  if (!b) return a;
  // Safari has had this only since 17.4.
  if (typeof AbortSignal.any === 'function') return AbortSignal.any([a, b]);
  const controller = new AbortController();
  const { signal } = controller;
  for (const source of [a, b]) {
    const abort = (): void => controller.abort(source.reason);
    if (source.aborted) abort();
    else source.addEventListener('abort', abort, { signal });
  }
  return signal;
}

/** Runs `work` with a signal that also aborts after `timeout` milliseconds. */
export async function withinTime<T>(
  timeout: number,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const limit = new AbortController();
  const stop = startTimer(() => {
    const error = new Error(`There was no answer within ${timeout} ms.`);
    limit.abort(Object.assign(error, { name: 'TimeoutError' }));
  }, timeout);
  try {
    return await work(either(signal, limit.signal));
  } finally {
    stop();
  }
}

/** Resolves after `delay` milliseconds, or rejects when `signal` aborts. */
export function wait(delay: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', cancel);
      resolve();
    }, delay);
    function cancel(): void {
      clearTimeout(timer);
      reject(signal.reason);
    }
    signal.addEventListener('abort', cancel, { once: true });
  });
}
