import { historyField, isolateHistory } from '@codemirror/commands';
import { StateEffect, Transaction, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Workspace } from '@/sandbox/session/workspace';

/** How the reader left a file: its undo history, caret and scroll position. */
interface Left {
  state: EditorState;
  scroll: StateEffect<unknown>;
}

/** The files that the reader has had open in one draft or link. */
export class FileMemory {
  private readonly left = new Map<string, Left>();

  constructor(
    private readonly workspace: Workspace,
    readonly generation: number,
  ) {}

  /** Call it while the editor is still in the page. */
  keep(path: string, view: EditorView): void {
    this.left.set(path, { state: view.state, scroll: view.scrollSnapshot() });
  }

  /** Puts a file back as it was left, in a new editor. False if the reader hasn't had it open. */
  restore(path: string, view: EditorView): boolean {
    const text = view.state.doc.toString();
    const left = this.left.get(path) ?? this.beforeRenaming(text);
    if (!left) return false;

    let { state } = left;
    if (state.doc.toString() !== text) {
      // Reset and the like change files that aren't on show. That is one more step to undo.
      const changes = { from: 0, to: state.doc.length, insert: text };
      ({ state } = state.update({ changes, annotations: isolateHistory.of('full') }));
    }
    const history = historyField.init(() => state.field(historyField));
    view.dispatch({
      selection: state.selection,
      effects: [StateEffect.appendConfig.of(history), left.scroll],
      annotations: Transaction.addToHistory.of(false),
    });
    return true;
  }

  private beforeRenaming(text: string): Left | undefined {
    const { paths } = this.workspace.state;
    const gone = [...this.left].filter(([path]) => !paths.includes(path));
    return gone.find(([, { state }]) => text && state.doc.toString() === text)?.[1];
  }
}

const memories = new WeakMap<Workspace, FileMemory>();

/** It outlives the editor, but never the draft or link: Undo must not bring one into another. */
export function fileMemoryOf(workspace: Workspace, generation: number): FileMemory {
  let memory = memories.get(workspace);
  if (memory?.generation !== generation) {
    memories.set(workspace, (memory = new FileMemory(workspace, generation)));
  }
  return memory;
}
