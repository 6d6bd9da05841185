import * as hooks from 'hookbook';
import { entry, type Entry } from './entry';

/** Stands for something that must happen exactly once. The browser counts it. */
export const pay = () => fetch('/pay', { method: 'POST' });
const payAndForget = () => void pay().catch(() => {});
const payAndFail = async () => {
  await pay();
  throw new Error('Card declined');
};

const threePages = (n: number) => async (page: number, signal: AbortSignal) => ({
  items: [await (await fetch(`/rows/${n}/${page}`, { signal })).text()],
  hasMore: page < 3,
});

/**
 * More ways to call some hooks, for the conditions: with an argument that starts the hook afresh,
 * or with a callback that must run once. One with an export's exact name replaces its entry.
 */
export const variants: Record<string, Entry> = {
  'useAsyncCallback that fails': entry({
    use: () => hooks.useAsyncCallback(payAndFail, { exclusive: true }),
    exercise: ({ run }) => run(),
  }),
  'useCounter with a falling limit': entry({
    use: ({ n }) => hooks.useCounter(5, { max: n ? 2 : 9 }),
    exercise: ({ decrement }) => decrement(),
  }),
  'useDebouncedCallback that pays': entry({
    use: () => hooks.useDebouncedCallback(payAndForget, 300),
    exercise: (debounced) => debounced(),
  }),
  'useEventListener with once': entry({
    use: () => hooks.useEventListener('click', payAndForget, undefined, { once: true }),
  }),
  'useForm that fails': entry({
    use: () => hooks.useForm({ initialValues: { amount: 5 }, onSubmit: payAndFail }),
    exercise: ({ handleSubmit }) => handleSubmit(),
    notActions: ['field'],
  }),
  // This browser has every element in view, so the list needs an end.
  useInfiniteScroll: entry({
    use: ({ n }) => hooks.useInfiniteScroll(threePages(n), { deps: [n] }),
    ref: ({ sentinelRef }) => sentinelRef,
  }),
  'useInfiniteScroll with a button': entry({
    use: ({ n }) => hooks.useInfiniteScroll(threePages(n), { deps: [n] }),
    exercise: ({ loadMore }) => loadMore(),
  }),
  'useIntersectionObserver with once': entry({
    use: () => hooks.useIntersectionObserver({ once: true }),
    ref: ([ref]) => ref,
  }),
  'useLocalStorage with a new key': entry({
    use: ({ id, n }) => hooks.useLocalStorage(`${id}/${n}`, { count: n }),
    exercise: ([, set]) => set(({ count }) => ({ count: count + 1 })),
  }),
  'usePagination with a new size': entry({
    use: ({ n }) => hooks.usePagination({ total: 50, pageSize: n ? 5 : 10, initialPage: 2 }),
    exercise: ({ next }) => next(),
  }),
  // Its messages change nothing, so a rightful new request gives the same data.
  useRealtimeFetch: entry({
    use: ({ n }) =>
      hooks.useRealtimeFetch<object>(`/rows/${n}`, `ws://127.0.0.1/feed/${n}`, {
        merge: (data) => data,
      }),
    exercise: ({ refetch }) => refetch(),
  }),
  'useSteps with a slow guard': entry({
    use: () => hooks.useSteps(['cart', 'done'], { guards: { cart: async () => (await pay()).ok } }),
    exercise: ({ next }) => next(),
  }),
  'useTimeout that pays': entry({
    use: () => hooks.useTimeout(payAndForget, 300),
    exercise: ({ reset }) => reset(),
  }),
};
