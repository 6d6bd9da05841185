'use client';

import { useEffect } from 'react';
import { repairAddress } from '@/sandbox/share/repair-address';

/** On the "not found" page, sends a share link that chat has mangled on to where it meant. */
export function RescueLink(): null {
  useEffect(() => {
    const repaired = repairAddress(location.pathname + location.hash);
    if (repaired) location.replace(location.origin + repaired);
  }, []);
  return null;
}
