import { linter, lintKeymap, type Diagnostic } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import type { Finding } from '@/sandbox/assist/api';
import { askTypes, lintFiles } from '@/sandbox/assist/client';
import { attempt } from './attempt';
import { isRetry } from './notice';
import { readProject } from './project';

function toDiagnostic(finding: Finding, checked: Text): Diagnostic {
  const { from, to, severity, message, rule, fixes } = finding;
  return {
    from,
    to,
    severity,
    message,
    source: rule,
    actions: fixes.map(({ title, changes }) => ({
      name: title,
      apply(view) {
        // After an edit the offsets are wrong, and a fresh check is on its way.
        if (view.state.doc.eq(checked)) view.dispatch({ changes, userEvent: 'input.fix' });
        view.focus();
      },
    })),
  };
}

export const diagnostics = [
  linter(
    async (view) => {
      const { doc } = view.state;
      const { path } = readProject(view.state);
      const found = await attempt(view, 'lint', () => lintFiles({ [path]: doc.toString() }));
      // The type checker reports syntax errors, and places them better.
      return (found ?? []).filter(({ rule }) => rule !== 'syntax').map((f) => toDiagnostic(f, doc));
    },
    { delay: 300, needsRefresh: isRetry },
  ),
  linter(async (view) => {
    const { doc } = view.state;
    const { files, path } = readProject(view.state);
    const found = await attempt(view, 'types', () => askTypes((api) => api.check(files, path)));
    return (found ?? []).map((finding) => toDiagnostic(finding, doc));
  }),
  keymap.of(lintKeymap),
];
