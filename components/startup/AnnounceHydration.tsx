'use client';

import { useEffect, type ReactNode } from 'react';
import { HYDRATED } from './early-input';

export function AnnounceHydration(): ReactNode {
  useEffect(() => void dispatchEvent(new Event(HYDRATED)), []);
  return null;
}
