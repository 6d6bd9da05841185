import { useClipboard, type UseClipboardResult } from '@/hooks/useClipboard';
import { useFetch, type UseFetchResult } from '@/hooks/useFetch';

type Everything = Omit<UseFetchResult<{ email: string }>, 'error'> &
  UseClipboardResult;

export function useEmailSpread(id: string): Everything {
  const request = useFetch<{ email: string }>(`/api/users/${id}`);
  const clipboard = useClipboard();

  // The mistake: both have an `error`, and the second one wins.
  return { ...request, ...clipboard };
}
