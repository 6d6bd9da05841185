import { useMemo, type PropsWithChildren, type ReactNode } from 'react';
import { useLocalStorage } from '@/hooks/useLocalStorage';
import { DEFAULTS, parsePreferences, type Preferences } from './preferences';
import { Provider } from './useUserPreferences';

export function PreferencesProvider({
  children,
}: PropsWithChildren): ReactNode {
  const [stored, setStored] = useLocalStorage('preferences', DEFAULTS, {
    deserialize: parsePreferences,
  });

  const value = useMemo(
    () => ({
      ...stored,
      update: (changes: Partial<Preferences>) =>
        setStored((current) => ({ ...current, ...changes })),
    }),
    [stored, setStored],
  );

  return <Provider value={value}>{children}</Provider>;
}
