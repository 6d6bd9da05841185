'use client';

import { Moon, Sun } from 'lucide-react';
import { useLayoutEffect, type ReactNode } from 'react';
import { useLocalStorage } from '@/hooks/useLocalStorage';
import { useMediaQuery } from '@/hooks/useMediaQuery';
import { DARK_QUERY, THEME_KEY, type ThemeChoice } from './theme';

/** Lets the reader choose a theme, and keeps `<html data-theme>` in step with the choice. */
export function ThemeSelect(): ReactNode {
  const [stored, setStored] = useLocalStorage<unknown>(THEME_KEY, 'system');
  const choice: ThemeChoice = stored === 'light' || stored === 'dark' ? stored : 'system';
  const systemTheme = useMediaQuery(DARK_QUERY) ? 'dark' : 'light';
  const theme = choice === 'system' ? systemTheme : choice;

  // While hydrating, the values above are the server's guesses, and even `all` does not match.
  const hydrated = useMediaQuery('all');
  useLayoutEffect(() => {
    if (hydrated) document.documentElement.dataset.theme = theme;
  }, [hydrated, theme]);

  return (
    <span className="quiet-button needs-script relative outline-accent has-focus-visible:outline-2">
      <Sun size={18} className="dark:hidden" />
      <Moon size={18} className="hidden dark:block" />
      <select
        aria-label="Theme"
        value={choice}
        disabled={!hydrated}
        onChange={(event) => setStored(event.target.value)}
        className="absolute inset-0 size-full cursor-pointer bg-surface text-base text-ink opacity-0"
      >
        <option value="system">System</option>
        <option value="light">Light</option>
        <option value="dark">Dark</option>
      </select>
    </span>
  );
}
