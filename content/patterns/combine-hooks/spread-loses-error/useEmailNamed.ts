import { useClipboard } from '@/hooks/useClipboard';
import { useFetch } from '@/hooks/useFetch';

export interface Email {
  data: { email: string } | undefined;
  error: Error | undefined;
  copied: boolean;
  copy: (text: string) => void;
}

export function useEmailNamed(id: string): Email {
  const request = useFetch<{ email: string }>(`/api/users/${id}`);
  const clipboard = useClipboard();

  return {
    data: request.data,
    error: request.error ?? clipboard.error,
    copied: clipboard.copied,
    copy: clipboard.copy,
  };
}
