import { useMediaQuery } from '@/hooks/useMediaQuery';
import { useUserPreferences } from './useUserPreferences';

export function useTheme(): 'light' | 'dark' {
  const { theme } = useUserPreferences();
  const systemIsDark = useMediaQuery('(prefers-color-scheme: dark)');

  if (theme !== 'system') return theme;
  return systemIsDark ? 'dark' : 'light';
}
