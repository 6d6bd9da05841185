import localFont from 'next/font/local';

// scripts/build/fonts.ts writes .fonts/.
// next/font sizes a fallback face to match each of these, so text stays put when they arrive.
const inter = localFont({
  src: '../.fonts/inter.woff2',
  weight: '400 700',
  variable: '--font-inter',
});

const fraunces = localFont({
  src: '../node_modules/@fontsource/fraunces/files/fraunces-latin-600-normal.woff2',
  weight: '600',
  variable: '--font-fraunces',
  adjustFontFallback: 'Times New Roman',
});

// A system monospace face has the same advance as this one, which a resized Arial does not.
const jetbrains = localFont({
  src: '../.fonts/jetbrains-mono.woff2',
  weight: '400 700',
  variable: '--font-jetbrains',
  adjustFontFallback: false,
});

/** Class names that define the variables which app/styles/theme.css reads. */
export const fontVariables = [inter, fraunces, jetbrains].map((font) => font.variable).join(' ');
