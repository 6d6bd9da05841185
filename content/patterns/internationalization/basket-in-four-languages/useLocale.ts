import { useLocalStorage } from '@/hooks/useLocalStorage';

export const LOCALES = {
  'en-GB': 'English',
  'fr-FR': 'Français',
  'de-DE': 'Deutsch',
  'es-ES': 'Español',
};

export function useLocale(): [locale: string, set: (tag: string) => void] {
  const [stored, setStored] = useLocalStorage('locale', 'en-GB');
  return [Object.hasOwn(LOCALES, stored) ? stored : 'en-GB', setStored];
}
