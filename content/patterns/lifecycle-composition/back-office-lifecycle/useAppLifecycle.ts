import { useDocumentTitle } from '@/hooks/useDocumentTitle';
import { useEventListener } from '@/hooks/useEventListener';
import { useOnlineStatus } from '@/hooks/useOnlineStatus';

/** What every screen does for as long as it is open. */
export function useAppLifecycle(
  title: string,
  onReconnect: () => void,
): { online: boolean } {
  const online = useOnlineStatus();
  useDocumentTitle(online ? title : `(Offline) ${title}`);
  useEventListener('online', onReconnect);

  return { online };
}
