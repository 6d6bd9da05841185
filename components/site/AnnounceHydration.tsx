'use client';

import { useEffect, type ReactNode } from 'react';
import { HYDRATED } from '@/sandbox/early-start/early-input';

export function AnnounceHydration(): ReactNode {
  useEffect(() => void dispatchEvent(new Event(HYDRATED)), []);
  return null;
}
