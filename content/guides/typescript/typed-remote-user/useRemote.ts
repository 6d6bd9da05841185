import { useAsync } from '@/hooks/useAsync';

export type Remote<T> =
  | { status: 'loading' }
  | { status: 'failed'; error: Error }
  | { status: 'ready'; data: T };

export function useRemote<T>(
  url: string,
  parse: (body: unknown) => T,
): Remote<T> {
  const { data: ready, error } = useAsync(
    async (signal): Promise<Remote<T>> => {
      const response = await fetch(url, { signal });
      if (!response.ok) {
        throw new Error(`The server answered ${response.status}.`);
      }
      return { status: 'ready', data: parse(await response.json()) };
    },
    [url],
  );

  if (error) return { status: 'failed', error };
  return ready ?? { status: 'loading' };
}
