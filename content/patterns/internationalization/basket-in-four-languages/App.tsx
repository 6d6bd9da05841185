import type { ReactNode } from 'react';
import { Basket } from './Basket';
import { LOCALES, useLocale } from './useLocale';
import { TranslationsProvider } from './useTranslate';
import { useTranslations } from './useTranslations';

export default function App(): ReactNode {
  const [locale, setLocale] = useLocale();
  const { translations, loading, error, retry } = useTranslations(locale);

  return (
    <main>
      <label>
        Language
        <select value={locale} onChange={(e) => setLocale(e.target.value)}>
          {Object.entries(LOCALES).map(([tag, name]) => (
            <option key={tag} value={tag} lang={tag}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {error && (
        <p role="alert">
          That language did not load. <button onClick={retry}>Try again</button>
        </p>
      )}
      <TranslationsProvider value={translations}>
        <div lang={translations.locale} aria-busy={loading}>
          <Basket />
        </div>
      </TranslationsProvider>
    </main>
  );
}
