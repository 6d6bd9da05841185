import { useFetch } from '@/hooks/useFetch';

export type Task = { id: number; title: string };

// Loading, failed and empty all come out as [].
export function useSealedInbox(): Task[] {
  return useFetch<Task[]>('/api/todos').data ?? [];
}

interface Inbox {
  tasks: Task[];
  loading: boolean;
  error: Error | undefined;
  retry: () => void;
}

export function useInbox(): Inbox {
  const { data, loading, error, refetch } = useFetch<Task[]>('/api/todos');
  return { tasks: data ?? [], loading, error, retry: refetch };
}
