import { backoff } from './backoff';

export interface ReconnectOptions {
  /** How many times in a row to try before giving up. @defaultValue 10 */
  attempts?: number;
  /** The longest wait before the first try. It doubles each time. @defaultValue 1000 */
  delay?: number;
  /** Where the doubling stops. @defaultValue `30000`, or `delay` if that is longer */
  maxDelay?: number;
  /** Tries at once when the browser comes back online, even after the last attempt. @defaultValue true */
  whenOnline?: boolean;
}

/** How long to wait before the next try, or `undefined` to give up. */
export function nextWait(
  failures: number,
  reconnect: boolean | ReconnectOptions = false,
): number | undefined {
  if (reconnect === false) return undefined;
  const {
    attempts = 10,
    delay = 1000,
    maxDelay,
  } = reconnect === true ? {} : reconnect;
  return failures < attempts ? backoff(failures, delay, maxDelay) : undefined;
}

export function retriesWhenOnline(
  reconnect: boolean | ReconnectOptions = false,
): boolean {
  if (typeof reconnect === 'boolean') return reconnect;
  return reconnect.attempts !== 0 && reconnect.whenOnline !== false;
}

/**
 * Returns a function that starts calling `onOnline`, and returns how to stop.
 * Starting again also reports a return that happened while it was stopped.
 */
export function watchOnline(onOnline: () => void): () => () => void {
  let leftOffline = false;
  return () => {
    // React Native has sockets, but no such event.
    if (typeof addEventListener === 'undefined') return () => {};
    window.addEventListener('online', onOnline);
    if (leftOffline && navigator.onLine) onOnline();
    return () => {
      window.removeEventListener('online', onOnline);
      leftOffline = !navigator.onLine;
    };
  };
}
