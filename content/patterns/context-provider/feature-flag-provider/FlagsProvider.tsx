import type { PropsWithChildren, ReactNode } from 'react';
import { useFetch } from '@/hooks/useFetch';
import { Provider, type Flags } from './useFlags';

// Outside the component, so that it is the same object each time.
const ALL_OFF: Flags = {};

export function FlagsProvider({ children }: PropsWithChildren): ReactNode {
  const { data } = useFetch<Flags>('/api/flags');

  return <Provider value={data ?? ALL_OFF}>{children}</Provider>;
}
