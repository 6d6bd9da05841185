import { createSafeContext } from '@/hooks/createSafeContext';
import type { Preferences } from './preferences';

interface Value extends Preferences {
  update: (changes: Partial<Preferences>) => void;
}

export const [Provider, useUserPreferences] =
  createSafeContext<Value>('Preferences');
