import type { ReactNode } from 'react';
import { PreferencesProvider } from './PreferencesProvider';
import { Settings } from './Settings';
import { useTheme } from './useTheme';
import { useUserPreferences } from './useUserPreferences';

const COLOURS = {
  light: { background: '#ffffff', color: '#1c2430' },
  dark: { background: '#1c2430', color: '#ffffff' },
};

const TEXT = {
  en: ['Welcome back', 'Your parcel arrives on Thursday.'],
  fr: ['Bon retour', 'Votre colis arrive jeudi.'],
};

function Welcome(): ReactNode {
  const { language } = useUserPreferences();
  const theme = useTheme();
  const [greeting, news] = TEXT[language];

  return (
    <article lang={language} style={COLOURS[theme]}>
      <h2>{greeting}</h2>
      <p>{news}</p>
    </article>
  );
}

export default function App(): ReactNode {
  return (
    <PreferencesProvider>
      <Settings />
      <Welcome />
    </PreferencesProvider>
  );
}
