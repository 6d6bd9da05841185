import { StateEffect, StateField } from '@codemirror/state';
import { EditorView, showPanel, type Panel } from '@codemirror/view';

export type Tool = 'lint' | 'types';

const wentMissing = StateEffect.define<Tool>();

function createPanel(tools: Tool[]): Panel {
  const names = tools.toSorted().map((tool) => (tool === 'lint' ? 'linter' : 'type checker'));
  const dom = document.createElement('p');
  dom.className = 'cm-help-notice';
  dom.role = 'status';
  dom.textContent = `The ${names.join(' and the ')} didn’t load. You can still edit and run the code.`;
  return { dom };
}

const missing = StateField.define<Tool[]>({
  create: () => [],
  update: (tools, { effects }) =>
    effects.reduce((all, effect) => (effect.is(wentMissing) ? [...all, effect.value] : all), tools),
  provide: (field) =>
    showPanel.from(field, (tools) => (tools.length > 0 ? () => createPanel(tools) : null)),
});

/** A line under the code that names the tools that failed to load. */
export const notice = [
  missing,
  EditorView.theme({
    '.cm-panels': { background: 'var(--sunken)', color: 'var(--ink)', borderColor: 'var(--line)' },
    '.cm-help-notice': {
      margin: 0,
      padding: '4px 12px',
      color: 'var(--muted)',
      font: '12px/1.5 var(--face-sans)',
    },
  }),
];

export function isMissing(view: EditorView, tool: Tool): boolean {
  return view.state.field(missing).includes(tool);
}

export function reportMissing(view: EditorView, tool: Tool): void {
  if (!isMissing(view, tool)) view.dispatch({ effects: wentMissing.of(tool) });
}
