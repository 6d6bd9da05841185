import { EditorView } from '@codemirror/view';

const prose = '13px/1.5 var(--face-sans)';
const code = '12px/1.5 var(--face-mono)';

function underline(colour: string): Record<string, string> {
  return {
    backgroundImage: 'none',
    textDecoration: `underline wavy var(--${colour}) 1px`,
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px',
  };
}

export const theme = EditorView.theme({
  '.cm-tooltip': {
    background: 'var(--surface)',
    color: 'var(--ink)',
    border: '1px solid var(--line)',
    borderRadius: '8px',
    boxShadow: '0 6px 20px rgb(0 0 0 / 0.15)',
  },
  '.cm-tooltip-hover, .cm-tooltip.cm-completionInfo': {
    maxWidth: 'min(34rem, 90vw)',
    maxHeight: '18rem',
    overflow: 'auto',
    padding: 0,
    whiteSpace: 'normal',
  },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--line)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { font: code, borderRadius: '7px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 10px' },
  '.cm-tooltip-autocomplete ul li[aria-selected], .cm-panel.cm-panel-lint ul [aria-selected], .cm-panel.cm-panel-lint ul:focus [aria-selected]':
    { background: 'var(--accent-soft)', color: 'var(--ink)' },
  '.cm-completionMatchedText': { textDecoration: 'none', fontWeight: 700 },
  '.cm-completionDetail': { color: 'var(--muted)', fontStyle: 'normal', marginLeft: '1em' },

  '.cm-help-docs': { display: 'grid', gap: '6px', padding: '8px 12px', font: prose },
  '.cm-help-docs pre': { margin: 0, font: code, whiteSpace: 'pre-wrap' },
  '.cm-help-docs code': { font: code },
  '.cm-help-docs i': { color: 'var(--muted)' },

  '.cm-lintRange-error': underline('danger'),
  '.cm-lintRange-warning': underline('warning'),
  '.cm-diagnostic': { padding: '8px 12px', font: prose },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--danger)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--warning)' },
  '.cm-diagnosticSource': { color: 'var(--muted)', font: code, opacity: 1 },
  '.cm-diagnosticAction': {
    display: 'block',
    margin: '6px 0',
    padding: '3px 10px',
    borderRadius: '6px',
    background: 'var(--accent)',
    color: 'var(--on-accent)',
    textAlign: 'left',
  },
});
