import { changedFiles, type Files } from '../project';
import { Emitter } from './emitter';
import { Store } from './store';

export interface WorkspaceState {
  /** `null` until the project has been fetched. */
  files: Files | null;
  /** The tabs, known before the files are. */
  paths: string[];
  activePath: string;
  /** Whether the editor has been asked for. Until then, a placeholder stands in. */
  editing: boolean;
  /** Where the editor should put the cursor and take the focus. */
  cursorRequest: { line: number; column: number } | null;
}

/** The files of a recipe or of the playground, with the reader's edits. */
export class Workspace extends Store<WorkspaceState> {
  /** The reader's code has changed. */
  readonly edits = new Emitter();
  private project: Files = {};
  /** Library files that became tabs later. Unless they are edited, they are no change. */
  private borrowed: Files = {};
  private imported = new Set<string>();

  constructor(paths: string[], activePath: string) {
    super({ files: null, paths, activePath, editing: false, cursorRequest: null });
  }

  get original(): Files {
    return { ...this.project, ...this.borrowed };
  }

  /** The files that differ from the original, with `null` for those that are gone. */
  get changes(): Record<string, string | null> {
    return this.state.files ? changedFiles(this.original, this.state.files) : {};
  }

  get edited(): boolean {
    return Object.keys(this.changes).length > 0;
  }

  load(project: Files): void {
    this.project = project;
    this.setFiles(project);
  }

  edit(path: string, text: string): void {
    const { files } = this.state;
    if (files && files[path] !== text) this.replace({ ...files, [path]: text });
  }

  /** Swaps in a whole set of files, as one edit. */
  replace(files: Files): void {
    this.borrowed = Object.fromEntries(
      Object.entries(this.borrowed).filter(([path]) => path in files),
    );
    this.setFiles(files);
    // The placeholder shows the original, so it can't stand in for changed code.
    if (!this.state.editing && this.edited) this.update({ editing: true });
    this.edits.emit();
  }

  /** Makes the files the original with these changes, as `changes` gives them. */
  applyChanges(changes: Record<string, string | null>): void {
    const entries = Object.entries({ ...this.original, ...changes });
    this.replace(
      Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== null)),
    );
  }

  /** Adds library files as tabs, keeping any that are here already. */
  borrow(library: Files): void {
    const files = this.state.files ?? {};
    const added = Object.fromEntries(Object.entries(library).filter(([path]) => !(path in files)));
    if (Object.keys(added).length === 0) return;
    this.borrowed = { ...this.borrowed, ...added };
    this.setFiles({ ...files, ...added });
  }

  /** Gives a tab to each library file that the code imports, and closes those it has dropped. */
  followImports(used: string[], library: Files): void {
    const { files, activePath } = this.state;
    if (!files) return;
    const dropped = [...this.imported].filter(
      (path) => !used.includes(path) && path !== activePath && files[path] === this.borrowed[path],
    );
    if (dropped.length > 0) {
      const kept = ([path]: [string, string]): boolean => !dropped.includes(path);
      this.borrowed = Object.fromEntries(Object.entries(this.borrowed).filter(kept));
      dropped.forEach((path) => this.imported.delete(path));
      this.setFiles(Object.fromEntries(Object.entries(files).filter(kept)));
    }
    const missing = used.filter((path) => !(path in files));
    missing.forEach((path) => this.imported.add(path));
    this.borrow(Object.fromEntries(missing.map((path) => [path, library[path] ?? ''])));
  }

  /** Shows a file in the editor. With a line, the cursor and the focus go there. */
  open(path: string = this.state.activePath, line?: number, column: number = 0): void {
    if (!this.state.paths.includes(path)) return;
    this.update({ activePath: path, editing: true, cursorRequest: line ? { line, column } : null });
  }

  clearCursorRequest(): void {
    this.update({ cursorRequest: null });
  }

  private setFiles(files: Files): void {
    const { paths: known, activePath } = this.state;
    const paths = Object.keys(files);
    this.update({
      files,
      paths: paths.join('\n') === known.join('\n') ? known : paths,
      activePath: activePath in files ? activePath : (paths[0] ?? activePath),
    });
  }
}
