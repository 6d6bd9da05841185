import type { SandpackTheme } from '@codesandbox/sandpack-react';

/** The variables that Shiki's output uses, so both share one palette and follow the site's theme. */
export const theme: SandpackTheme = {
  colors: {
    surface1: 'var(--surface)',
    surface2: 'var(--line)',
    surface3: 'color-mix(in srgb, var(--accent) 7%, transparent)',
    disabled: 'var(--muted)',
    base: 'var(--ink)',
    clickable: 'var(--muted)',
    hover: 'var(--ink)',
    accent: 'var(--accent)',
  },
  syntax: {
    plain: 'var(--code-plain)',
    comment: 'var(--code-comment)',
    keyword: 'var(--code-keyword)',
    definition: 'var(--code-function)',
    punctuation: 'var(--code-punctuation)',
    property: 'var(--code-property)',
    tag: 'var(--code-tag)',
    static: 'var(--code-constant)',
    string: 'var(--code-string)',
  },
  font: { body: 'var(--face-sans)', mono: 'var(--face-mono)', size: '13px', lineHeight: '20px' },
};
