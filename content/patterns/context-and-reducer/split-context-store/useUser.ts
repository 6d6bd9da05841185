import { useStore } from './store';

export function useUser(): string | null {
  return useStore().user;
}
