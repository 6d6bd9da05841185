import type { Config } from 'tailwindcss';
import plugin from 'tailwindcss/plugin';
import { CODE_COLOURS, declarations, DEMO_COLOURS, STATUS_COLOURS } from './sandbox/palette';

const COLOURS = { ...DEMO_COLOURS, ...STATUS_COLOURS };

const palette = plugin(({ addBase }) => {
  const all = { ...COLOURS, ...CODE_COLOURS };
  const dark = declarations(all, 'dark');
  addBase({
    ':root': declarations(all, 'light'),
    ':root[data-theme="dark"]': dark,
    // With JavaScript off, nothing sets data-theme.
    '@media (prefers-color-scheme: dark)': { ':root:not([data-theme])': dark },
  });
});

/** Each colour is a variable that follows the theme, so no class needs a dark variant. */
export default {
  content: ['./app/**/*.{ts,tsx}', './components/**/*.{ts,tsx}'],
  darkMode: ['selector', '[data-theme="dark"]'],
  plugins: [palette],
  theme: {
    extend: {
      colors: Object.fromEntries(Object.keys(COLOURS).map((name) => [name, `var(--${name})`])),
      fontFamily: {
        sans: 'var(--face-sans)',
        display: 'var(--face-display)',
        mono: 'var(--face-mono)',
      },
    },
  },
} satisfies Config;
