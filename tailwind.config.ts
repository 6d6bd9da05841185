import type { Config } from 'tailwindcss';

const COLOURS = [
  'page',
  'surface',
  'sunken',
  'line',
  'ink',
  'muted',
  'accent',
  'accent-soft',
  'on-accent',
  'danger',
  'danger-soft',
  'warning',
  'warning-soft',
  'success',
  'success-soft',
];

/** Each colour is a variable from app/styles/theme.css, so no class needs a dark variant. */
export default {
  content: ['./app/**/*.{ts,tsx}', './components/**/*.{ts,tsx}'],
  darkMode: ['selector', '[data-theme="dark"]'],
  theme: {
    extend: {
      colors: Object.fromEntries(COLOURS.map((name) => [name, `var(--${name})`])),
      fontFamily: {
        sans: 'var(--face-sans)',
        display: 'var(--face-display)',
        mono: 'var(--face-mono)',
      },
    },
  },
} satisfies Config;
