export type ThemeChoice = 'system' | 'light' | 'dark';

/** Holds a `ThemeChoice` as JSON. Anything else there counts as `system`. */
export const THEME_KEY = 'hookbook:theme:v1';
export const DARK_QUERY = '(prefers-color-scheme: dark)';

/** Runs in `<head>`, so that the first paint is in the right theme. Storage may be blocked. */
export const THEME_SCRIPT = `{
let theme;
try { theme = JSON.parse(localStorage.getItem('${THEME_KEY}')); } catch {}
if (theme !== 'light' && theme !== 'dark') theme = matchMedia('${DARK_QUERY}').matches ? 'dark' : 'light';
document.documentElement.dataset.theme = theme;
}`;
