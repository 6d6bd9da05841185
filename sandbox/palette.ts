// Every colour of the site and of its demos. Each becomes a CSS variable with the same name.

export type Colours = Record<string, [light: string, dark: string]>;

/** What demos have too. */
export const DEMO_COLOURS: Colours = {
  page: ['#fbf8f2', '#171614'],
  surface: ['#fffefb', '#1f1e1b'],
  sunken: ['#f4efe5', '#121110'],
  line: ['#e2dacb', '#37342e'],
  field: ['#8b877d', '#7d786c'],
  ink: ['#24211c', '#ebe6dc'],
  muted: ['#645d51', '#aaa395'],
  accent: ['#0b6660', '#6fcfc2'],
  'accent-soft': ['#e0eeea', '#17302d'],
  'on-accent': ['#ffffff', '#0a211f'],
  danger: ['#ad2a22', '#f59b90'],
  'danger-soft': ['#fbe9e5', '#38201d'],
  success: ['#24692f', '#93d39a'],
};

export const STATUS_COLOURS: Colours = {
  warning: ['#82500a', '#e8bd6d'],
  'warning-soft': ['#faefd6', '#332a16'],
  'success-soft': ['#e4f1df', '#1b2e1d'],
};

/** Shiki and the editor share these. */
export const CODE_COLOURS: Colours = {
  'code-plain': ['#2f2b25', '#e3ded3'],
  'code-comment': ['#6a6356', '#a09989'],
  'code-keyword': ['#9a3160', '#ec9bbb'],
  'code-string': ['#3d6a1a', '#b1d188'],
  'code-constant': ['#984710', '#f0b07c'],
  'code-function': ['#0b6660', '#6fcfc2'],
  'code-tag': ['#28599f', '#94bdf2'],
  'code-property': ['#6548a3', '#c3aef0'],
  'code-punctuation': ['#645d51', '#aaa395'],
};

/** The CSS declarations that put these colours in one theme. */
export function declarations(colours: Colours, theme: 'light' | 'dark'): Record<string, string> {
  const variables = Object.entries(colours).map(([name, [light, dark]]) => [
    `--${name}`,
    theme === 'dark' ? dark : light,
  ]);
  return { 'color-scheme': theme, ...Object.fromEntries(variables) };
}

/** The stylesheet that gives a demo its colours. It is in a layer, so a recipe's own CSS wins. */
export function demoPalette(): string {
  const rule = (selector: string, theme: 'light' | 'dark'): string => {
    const lines = Object.entries(declarations(DEMO_COLOURS, theme));
    return `  ${selector} {\n${lines.map((line) => `    ${line.join(': ')};\n`).join('')}  }\n`;
  };
  // Until its run sets a theme, a frame has no colours, and lets the last run show through.
  const light = rule(':root:where([data-theme])', 'light');
  return `@layer base {\n${light}${rule(":root[data-theme='dark']", 'dark')}}\n\n`;
}
