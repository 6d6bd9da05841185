import { useSubscription, type SubscriptionSource } from './useSubscription';

const connection: SubscriptionSource<boolean> = {
  subscribe(onChange) {
    window.addEventListener('online', onChange);
    window.addEventListener('offline', onChange);
    return () => {
      window.removeEventListener('online', onChange);
      window.removeEventListener('offline', onChange);
    };
  },
  getSnapshot: () => navigator.onLine,
  // Whoever receives a page from the server was online a moment ago.
  getServerSnapshot: () => true,
};

/**
 * Tells whether the browser has a network connection.
 *
 * @returns `false` when the browser knows that it is offline, else `true`.
 *
 * @example
 * const online = useOnlineStatus();
 * <button disabled={!online}>Send</button>;
 */
export function useOnlineStatus(): boolean {
  return useSubscription(connection);
}
