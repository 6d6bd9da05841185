import { createSafeContext } from '@/hooks/createSafeContext';
import type en from './en.json';
import { ENGLISH, type Translations } from './useTranslations';

// "items_one" and "items_other" are both asked for as "items".
type Stem<K> = K extends `${infer Name}_${string}` ? Name : K;
type Key = Stem<keyof typeof en>;
type Values = Record<string, string | number>;

interface Translate {
  t: (key: Key, values?: Values) => string;
  locale: string;
}

export const [TranslationsProvider, useCurrentTranslations] =
  createSafeContext<Translations>('Translations');

export function useTranslate(): Translate {
  const current = useCurrentTranslations();
  const { locale } = current;

  function t(key: Key, values: Values = {}): string {
    const message =
      find(current, key, values) ?? find(ENGLISH, key, values) ?? key;
    // A Map, because every object has a "constructor" and a "toString".
    const given = new Map(Object.entries(values));
    return message.replace(
      /\{([\p{L}\p{N}_]+)\}/gu,
      (placeholder, name) =>
        given.get(name)?.toLocaleString(locale) ?? placeholder,
    );
  }

  return { t, locale };
}

function find(
  { locale, messages }: Translations,
  key: Key,
  { count }: Values,
): string | undefined {
  if (typeof count !== 'number') return messages[key];
  const form = new Intl.PluralRules(locale).select(count);
  return messages[`${key}_${form}`] ?? messages[`${key}_other`];
}
