import { StateEffect, StateField } from '@codemirror/state';
import { EditorView, showPanel, type Panel, type ViewUpdate } from '@codemirror/view';

export type Tool = 'lint' | 'types';

const wentMissing = StateEffect.define<Tool>();
const tryAgain = StateEffect.define();

function createPanel(view: EditorView, tools: Tool[]): Panel {
  const names = tools.toSorted().map((tool) => (tool === 'lint' ? 'linter' : 'type checker'));
  const dom = document.createElement('p');
  dom.className = 'cm-help-notice';
  dom.role = 'status';
  dom.textContent = `The ${names.join(' and the ')} didn’t load. You can still edit and run the code. `;
  const button = Object.assign(document.createElement('button'), { textContent: 'Try again' });
  button.addEventListener('click', () => {
    view.dispatch({ effects: tryAgain.of(null) });
    view.focus();
  });
  // Sandpack takes Enter anywhere in the editor to mean "start editing".
  button.addEventListener('keydown', (event) => event.key === 'Enter' && event.stopPropagation());
  dom.append(button);
  return { dom };
}

const missing = StateField.define<Tool[]>({
  create: () => [],
  update(tools, { effects }) {
    if (effects.some((effect) => effect.is(tryAgain))) return [];
    return effects.reduce((all, it) => (it.is(wentMissing) ? [...all, it.value] : all), tools);
  },
  provide: (field) =>
    showPanel.from(field, (tools) =>
      tools.length > 0 ? (view) => createPanel(view, tools) : null,
    ),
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
    '.cm-help-notice button': {
      minHeight: '24px',
      color: 'var(--ink)',
      fontWeight: 600,
      textDecoration: 'underline',
      cursor: 'pointer',
    },
  }),
];

export function isMissing(view: EditorView, tool: Tool): boolean {
  return view.state.field(missing).includes(tool);
}

export function reportMissing(view: EditorView, tool: Tool): void {
  if (!isMissing(view, tool)) view.dispatch({ effects: wentMissing.of(tool) });
}

/** Whether the reader has just asked for the missing tools again. */
export function isRetry({ transactions }: ViewUpdate): boolean {
  return transactions.some(({ effects }) => effects.some((effect) => effect.is(tryAgain)));
}
