import { useEffect, useState } from 'react';
import type { Grant } from './api';

interface AuthToken {
  token: string | null;
  /** The last token ran out, as opposed to being given up. */
  expired: boolean;
  keep: (grant: Grant) => void;
  forget: () => void;
}

/** Holds a short-lived token in memory until it expires. */
export function useAuthToken(): AuthToken {
  const [held, setHeld] = useState<Grant | 'expired' | null>(null);
  const grant = held === 'expired' ? null : held;

  useEffect(() => {
    if (!grant) return;
    const left = grant.expiresAt - Date.now();
    const timer = setTimeout(() => setHeld('expired'), left);
    return () => clearTimeout(timer);
  }, [grant]);

  return {
    token: grant?.token ?? null,
    expired: held === 'expired',
    keep: setHeld,
    forget: () => setHeld(null),
  };
}
