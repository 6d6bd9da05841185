import { useState } from 'react';
import { useWebSocket } from '@/hooks/useWebSocket';

interface Source {
  data: unknown;
  refetch: () => void;
}

type Data<S extends Source> = NonNullable<S['data']>;

/** Returns `source`, with each message merged into its data. */
export function useLive<S extends Source, Message>(
  source: S,
  url: string | null,
  merge: (data: Data<S>, message: Message) => Data<S>,
): S & { live: boolean } {
  const [patch, setPatch] = useState<{ from: Data<S>; data: Data<S> }>();

  const { status } = useWebSocket<Message>(url, {
    // Catch up on whatever happened while we weren't listening.
    onOpen: source.refetch,
    onMessage(message) {
      const from: S['data'] = source.data;
      if (from === undefined || from === null) return;
      setPatch((last) => ({
        from,
        data: merge(last && last.from === from ? last.data : from, message),
      }));
    },
  });

  // A patch counts only for the response that it was made from.
  const data = patch && patch.from === source.data ? patch.data : source.data;

  return { ...source, data, live: status === 'open' };
}
