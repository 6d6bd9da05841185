import { isEmpty, type Changes } from '../changes';
import { changedFiles, pickFiles, withChanges, type Files } from '../project';
import type { Code, Original } from './original';
import { Store } from './store';

export interface WorkspaceState {
  /** `null` until the project has been fetched. */
  files: Files | null;
  /** The files' names, known before their text is. */
  paths: string[];
  activePath: string;
  /** Whether the editor has been asked for. Until then, a placeholder stands in. */
  editing: boolean;
  /** Goes up when the files become other work than before. The editor's Undo stops there. */
  generation: number;
  /** Where the editor should put the cursor and take the focus. */
  cursorRequest: { line: number; column: number } | null;
}

/** The files of a recipe or of the playground, with the reader's edits. */
export class Workspace extends Store<WorkspaceState> {
  private original: Original = { files: {}, snapshot: '', recorded: false };
  /** Library files that were added later. Unless they are edited, they are no change. */
  private borrowed: Files = {};
  private imported = new Set<string>();

  constructor(
    paths: string[],
    activePath: string,
    private readonly onEdit: () => void,
  ) {
    super({ files: null, paths, activePath, editing: false, generation: 0, cursorRequest: null });
  }

  /** The files with none of the reader's changes. */
  get unchanged(): Files {
    return { ...this.original.files, ...this.borrowed };
  }

  get code(): Code {
    return { original: this.original, changes: this.changes };
  }

  /** The files that differ from the original, with `null` for those that are gone. */
  get changes(): Changes {
    return this.state.files ? changedFiles(this.unchanged, this.state.files) : {};
  }

  get edited(): boolean {
    return !isEmpty(this.changes);
  }

  load(project: Original): void {
    this.original = project;
    this.setFiles(project.files);
  }

  edit(path: string, text: string): void {
    const { files } = this.state;
    if (files && files[path] !== text) this.replace({ ...files, [path]: text });
  }

  /** Swaps in a whole set of files, as one edit. */
  replace(files: Files): void {
    this.setFiles(files);
    this.onEdit();
  }

  /** Swaps in other code, as one edit. */
  apply(code: Code): void {
    this.show(code);
    this.onEdit();
  }

  /** The same, but nothing is saved or run. `isOtherWork` is for another draft or link. */
  show({ original, changes }: Code, isOtherWork: boolean = false): void {
    const afresh = isOtherWork || original !== this.original;
    if (afresh) {
      this.original = original;
      this.borrowed = {};
      this.imported.clear();
    }
    this.setFiles(withChanges(this.unchanged, changes), this.state.generation + Number(afresh));
  }

  /** Adds library files, keeping any that are here already. */
  borrow(library: Files): void {
    const files = this.state.files ?? {};
    const added = pickFiles(library, (path) => !(path in files));
    if (Object.keys(added).length === 0) return;
    this.borrowed = { ...this.borrowed, ...added };
    this.setFiles({ ...files, ...added });
  }

  /** Adds each library file that the code imports, and removes those that it has dropped. */
  followImports(used: string[], library: Files): void {
    const { files, activePath } = this.state;
    if (!files) return;
    const dropped = [...this.imported].filter(
      (path) => !used.includes(path) && path !== activePath && files[path] === this.borrowed[path],
    );
    if (dropped.length > 0) {
      dropped.forEach((path) => this.imported.delete(path));
      this.setFiles(pickFiles(files, (path) => !dropped.includes(path)));
    }
    const missing = used.filter((path) => !(path in files));
    missing.forEach((path) => this.imported.add(path));
    this.borrow(Object.fromEntries(missing.map((path) => [path, library[path] ?? ''])));
  }

  /** Shows a file in the editor. With a line, the cursor and the focus go there. */
  showFile(path: string = this.state.activePath, line?: number, column: number = 0): void {
    if (!this.state.paths.includes(path)) return;
    this.update({ activePath: path, editing: true, cursorRequest: line ? { line, column } : null });
  }

  /** Makes sure that the editor shows a file that has changes, if any has. */
  showChangedFile(): void {
    const { changes } = this;
    const changed = this.state.paths.filter((path) => path in changes);
    if (changed[0] && !changed.includes(this.state.activePath)) this.showFile(changed[0]);
  }

  clearCursorRequest(): void {
    this.update({ cursorRequest: null });
  }

  private setFiles(files: Files, generation: number = this.state.generation): void {
    const { paths: known, activePath, editing } = this.state;
    const paths = Object.keys(files);
    this.borrowed = pickFiles(this.borrowed, (path) => path in files);
    this.update({
      files,
      generation,
      paths: paths.join('\n') === known.join('\n') ? known : paths,
      activePath: activePath in files ? activePath : (paths[0] ?? activePath),
      // The placeholder shows today's original, so it can't stand in for changed code.
      editing:
        editing ||
        this.original.past !== undefined ||
        !isEmpty(changedFiles(this.unchanged, files)),
    });
  }
}
