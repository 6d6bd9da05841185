export interface Preferences {
  theme: 'system' | 'light' | 'dark';
  language: 'en' | 'fr';
}

export const DEFAULTS: Preferences = { theme: 'system', language: 'en' };

/** Stored text may come from an older release, so check each field. */
export function parsePreferences(text: string): Preferences {
  const { theme, language } = JSON.parse(text);
  return {
    theme: ['light', 'dark'].includes(theme) ? theme : DEFAULTS.theme,
    language: language === 'fr' ? language : DEFAULTS.language,
  };
}
