import { useFetch } from '@/hooks/useFetch';
import { useFormattedDate } from '@/hooks/useFormattedDate';
import { useOnlineStatus } from '@/hooks/useOnlineStatus';

interface User {
  name: string;
  role: string;
  joinedAt: string;
}

interface Member {
  user: User | undefined;
  joined: string;
  problem: string | undefined;
  canRetry: boolean;
  retry: () => void;
}

const SERVER_TROUBLE = 'We could not get this member from the server.';
const NO_CONNECTION = 'You are offline. Check your connection.';

export function useMember(id: string): Member {
  const { data: user, error, refetch } = useFetch<User>(`/api/users/${id}`);
  const joined = useFormattedDate(user?.joinedAt, {
    locale: 'en-GB',
    dateStyle: 'long',
    timeZone: 'UTC',
  });
  const online = useOnlineStatus();

  const problem = error && (online ? SERVER_TROUBLE : NO_CONNECTION);

  return { user, joined, problem, canRetry: online, retry: refetch };
}
