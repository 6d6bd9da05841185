import { useDocumentTitle } from '@/hooks/useDocumentTitle';
import { useOnlineStatus } from '@/hooks/useOnlineStatus';
import { useOnReconnect } from './useOnReconnect';

/** What every screen does for as long as it is open. */
export function useAppLifecycle(
  title: string,
  onReconnect: () => void,
): { online: boolean } {
  const online = useOnlineStatus();
  useDocumentTitle(online ? title : `(Offline) ${title}`);
  useOnReconnect(online, onReconnect);

  return { online };
}
