import { useEffect } from 'react';
import type { Session } from '@/sandbox/session/session';
import { openerOf } from '@/sandbox/share/opener';

/** Keeps a session's code in step with the address: a pasted link, Back and Forward. */
export function useAddress(session: Session): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const follow = (): void => openerOf(session).follow();
    for (const type of ['hashchange', 'popstate']) addEventListener(type, follow, { signal });
    // Only this tells of a link that the router follows within the page.
    const { navigation } = window as { navigation?: EventTarget };
    navigation?.addEventListener('currententrychange', follow, { signal });
    follow();
    return () => listening.abort();
  }, [session]);
}
