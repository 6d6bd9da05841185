import { createContext, use, useSyncExternalStore } from 'react';
import type { Session } from '@/sandbox/session/session';
import type { Store } from '@/sandbox/session/store';

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('This component belongs inside a recipe or the playground.');
  return session;
}

/** Watches part of a store. `select` must return a primitive, or something that the store holds. */
export function useStore<State extends object, Part>(
  store: Store<State>,
  select: (state: State) => Part,
): Part {
  return useSyncExternalStore(
    store.subscribe,
    () => select(store.state),
    () => select(store.initial),
  );
}
