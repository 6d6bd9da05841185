import { useState } from 'react';
import { useFetch } from '@/hooks/useFetch';
import { useWebSocket, type ConnectionStatus } from '@/hooks/useWebSocket';
import { merge, type Message } from './messages';

interface Chat {
  messages: Message[];
  status: ConnectionStatus;
  /** The history failed to load, so there may be a gap. */
  incomplete: boolean;
  /** Returns false if the text was neither sent nor queued. */
  say: (text: string) => boolean;
}

export function useChat(paused: boolean): Chat {
  const history = useFetch<Message[]>('/api/messages', { retries: 2 });
  const [live, setLive] = useState<Message[]>([]);

  const url = paused ? null : '/ws/chat';
  const { status, send } = useWebSocket<Message>(url, {
    onMessage: (message) => setLive((all) => [...all, message]),
    // Now that we are listening, ask what we missed.
    onOpen: history.refetch,
  });

  return {
    messages: merge(history.data ?? [], live),
    status,
    incomplete: history.error !== undefined,
    say: (text) => send({ user: 'You', text }),
  };
}
