import localFont from 'next/font/local';

// next/font sizes a fallback face to match each of these, so text stays put when they arrive.
const inter = localFont({
  src: '../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
  weight: '100 900',
  variable: '--font-inter',
});

const fraunces = localFont({
  src: '../node_modules/@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2',
  weight: '100 900',
  variable: '--font-fraunces',
  adjustFontFallback: 'Times New Roman',
});

// A system monospace face has the same advance as this one, which a resized Arial does not.
const jetbrains = localFont({
  src: '../node_modules/@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2',
  weight: '100 800',
  variable: '--font-jetbrains',
  adjustFontFallback: false,
  preload: false,
});

/** Class names that define the variables which app/styles/theme.css reads. */
export const fontVariables = [inter, fraunces, jetbrains].map((font) => font.variable).join(' ');
