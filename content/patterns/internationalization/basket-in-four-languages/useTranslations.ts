import { useFetch } from '@/hooks/useFetch';
import en from './en.json';

export interface Translations {
  /** The locale that these messages were loaded for. */
  locale: string;
  messages: Record<string, string>;
}

export const ENGLISH: Translations = { locale: 'en-GB', messages: en };

interface Result {
  translations: Translations;
  loading: boolean;
  error: Error | undefined;
  retry: () => void;
}

export function useTranslations(locale: string): Result {
  const { language } = new Intl.Locale(locale);
  const url = language === 'en' ? null : `/api/translations/${language}`;

  const { data, loading, error, refetch } = useFetch<Translations>(url, {
    keepPreviousData: true,
    parse: async (response) => ({ locale, messages: await response.json() }),
  });

  return { translations: data ?? ENGLISH, loading, error, retry: refetch };
}
