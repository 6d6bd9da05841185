import {
  autocompletion,
  pickedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import type { Suggestion, SuggestionDetails } from '@/sandbox/assist/api';
import { askTypes } from '@/sandbox/assist/client';
import { attempt } from './attempt';
import { renderDocumentation } from './documentation';
import { readProject } from './project';

function describe(view: EditorView, suggestion: Suggestion): Promise<SuggestionDetails | null> {
  const { files, path } = readProject(view.state);
  const at = view.state.selection.main.head;
  return attempt(view, 'types', () => askTypes((api) => api.describe(files, path, at, suggestion)));
}

async function addImport(view: EditorView, suggestion: Suggestion, name: number): Promise<void> {
  const above = view.state.sliceDoc(0, name);
  const details = await describe(view, suggestion);
  // The reader may have typed on since. That moves no import, as long as it was further down.
  if (details && view.state.sliceDoc(0, name) === above)
    view.dispatch({ changes: details.imports });
}

function toCompletion(suggestion: Suggestion, editor: EditorView): Completion {
  const { name, rank, source, change } = suggestion;
  return {
    label: name,
    detail: source,
    // TypeScript's ranks run from 10, for local names, to about 18.
    boost: Math.max(-99, (15 - rank) * 10),
    async info() {
      const details = await describe(editor, suggestion);
      return details && renderDocumentation(details);
    },
    apply(view, completion, wordStart, to) {
      const from = Math.min(change?.from ?? wordStart, wordStart);
      const insert = change?.insert ?? name;
      view.dispatch({
        changes: { from, to, insert },
        selection: { anchor: from + insert.length },
        annotations: pickedCompletion.of(completion),
        userEvent: 'input.complete',
      });
      if (source) void addImport(view, suggestion, from);
    },
  };
}

async function suggest(context: CompletionContext): Promise<CompletionResult | null> {
  const { view, state, pos, explicit } = context;
  if (!view || !(explicit || context.matchBefore(/[a-z_$][\w$]*|[\w$)\]?]\./i))) return null;
  const { files, path } = readProject(state);
  const found = await attempt(view, 'types', () =>
    askTypes((api) => api.complete(files, path, pos)),
  );
  return (
    found && {
      from: found.from,
      options: found.suggestions.map((suggestion) => toCompletion(suggestion, view)),
      // TypeScript offers only the imports that match what has been typed so far.
      validFor: (text) => /^[\w$]*$/.test(text) && text.startsWith(state.sliceDoc(found.from, pos)),
    }
  );
}

export const completion = autocompletion({ override: [suggest], icons: false });
