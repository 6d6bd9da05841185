import { expectTypeOf, test } from 'vitest';
import { useAsync } from '@/hooks/useAsync';
import { useAsyncCallback } from '@/hooks/useAsyncCallback';
import { useCache, type UseCacheResult } from '@/hooks/useCache';
import { useCachedFetch, type UseCachedFetchResult } from '@/hooks/useCachedFetch';
import { useEventSource } from '@/hooks/useEventSource';
import { useFetch } from '@/hooks/useFetch';
import { useInfiniteScroll, type UseInfiniteScrollResult } from '@/hooks/useInfiniteScroll';
import { usePaginatedFetch } from '@/hooks/usePaginatedFetch';
import { useRealtimeFetch } from '@/hooks/useRealtimeFetch';
import { useWebSocket } from '@/hooks/useWebSocket';

interface User {
  name: string;
}
declare const getUser: (signal: AbortSignal) => Promise<User>;
declare const ready: boolean;

test('data has the type that the loader resolves to', () => {
  expectTypeOf(useAsync(ready ? getUser : null).data).toEqualTypeOf<User | undefined>();
  expectTypeOf(useCache('me', (signal) => getUser(signal)).data).toEqualTypeOf<User | undefined>();
});

test('run keeps its parameters, and ok narrows its outcome', async () => {
  const { run } = useAsyncCallback(async (id: number, note?: string) => `${id}${note}`);
  expectTypeOf(run).parameters.toEqualTypeOf<[id: number, note?: string]>();
  const outcome = await run(1);
  if (outcome.ok) expectTypeOf(outcome.data).toEqualTypeOf<string>();
  else expectTypeOf(outcome.error).toEqualTypeOf<Error>();
});

test('fetched data is unknown, unless it is named or parsed', () => {
  expectTypeOf(useFetch('/').data).toBeUnknown();
  expectTypeOf(useFetch('/').error?.status).toEqualTypeOf<number | undefined>();
  expectTypeOf(useFetch<User>('/').data).toEqualTypeOf<User | undefined>();
  const text = useFetch('/', { parse: (response) => response.text() });
  expectTypeOf(text.data).toEqualTypeOf<string | undefined>();
  const blob = useCachedFetch('/', { parse: (response) => response.blob() });
  expectTypeOf(blob.data).toEqualTypeOf<Blob | undefined>();
  useCachedFetch('/', { method: 'POST', body: new Blob() });
});

test('refresh and mutate resolve to typed outcomes', async () => {
  const { refresh, mutate } = useCachedFetch<User>('/');
  const loaded = await refresh();
  if (loaded.ok) expectTypeOf(loaded.data).toEqualTypeOf<User>();
  const saved = await mutate(
    (user) => ({ name: user.name.trim() }),
    async () => 204,
  );
  if (saved.ok) expectTypeOf(saved.data).toEqualTypeOf<number>();
  void mutate(
    // @ts-expect-error An update must return the same type.
    (user) => user.name,
    async () => 204,
  );
});

test('a result can be passed where one with wider data is wanted', () => {
  const show = (
    ...results: [
      UseCacheResult<unknown>,
      UseCachedFetchResult<unknown>,
      UseInfiniteScrollResult<unknown>,
    ]
  ) => results;
  const list = useInfiniteScroll(async (_, signal) => ({
    items: [await getUser(signal)],
    hasMore: true,
  }));
  const user = useCache('me', getUser);
  const fetched = useCachedFetch<User>('/');
  show(user, fetched, list);
});

test('lists take the type of their items from a page', () => {
  const paged = usePaginatedFetch(({ page }) => `/${page}`, {
    parse: async (response) => ({ items: [await response.text()], total: 1 }),
  });
  expectTypeOf(paged.items).toEqualTypeOf<readonly string[]>();
  const endless = useInfiniteScroll(async (page, signal) => ({
    items: [await getUser(signal)],
    hasMore: page < 3,
  }));
  expectTypeOf(endless.items).toEqualTypeOf<readonly User[]>();
});

test('messages take their type from parse, onMessage or merge', () => {
  expectTypeOf(useWebSocket('/').lastMessage).toBeUnknown();
  const socket = useWebSocket('/', { parse: Number });
  expectTypeOf(socket.lastMessage).toEqualTypeOf<number | undefined>();
  const stream = useEventSource('/', { onMessage: (user: User) => user.name });
  expectTypeOf(stream.lastMessage).toEqualTypeOf<User | undefined>();
  const live = useRealtimeFetch('/', '/', {
    merge: (users: User[], user: User) => [...users, user],
  });
  expectTypeOf(live.data).toEqualTypeOf<User[] | undefined>();
});
