import type { ReactNode } from 'react';
import type { Preferences } from './preferences';
import { useUserPreferences } from './useUserPreferences';

export function Settings(): ReactNode {
  const { theme, language, update } = useUserPreferences();

  return (
    <div className="row">
      <label>
        Theme
        <select
          value={theme}
          onChange={(e) =>
            update({ theme: e.target.value as Preferences['theme'] })
          }
        >
          <option value="system">Same as my device</option>
          <option value="light">Light</option>
          <option value="dark">Dark</option>
        </select>
      </label>
      <label>
        Language
        <select
          value={language}
          onChange={(e) =>
            update({ language: e.target.value as Preferences['language'] })
          }
        >
          <option value="en">English</option>
          <option value="fr">Français</option>
        </select>
      </label>
    </div>
  );
}
