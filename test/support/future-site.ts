import { readFileSync } from 'node:fs';
import { compileRecipe } from '../../lib/catalogue/recipe-files';
import { getSnapshots } from '../../lib/snapshots';
import { identify, nextSnapshot, publish } from '../../lib/snapshots/record';
import { isTestFile, pickFiles, withChanges, type Files } from '../../sandbox/project';
import { libraryIn, recipeIn, replay, type Snapshot } from '../../sandbox/share/snapshots';

interface Frozen {
  recipe: string;
  links: Record<string, string>;
  drafts: Record<string, string>;
}

export const FROZEN: Frozen = JSON.parse(readFileSync('test/frozen/use-form-edit.json', 'utf8'));

/** A release of the site, as far as links and drafts can tell. */
export class Release {
  constructor(
    readonly sources: Files,
    readonly snapshots: Snapshot[],
  ) {}

  /** The release that the frozen samples come from. */
  static first() {
    const snapshots = getSnapshots().slice(0, 1);
    return new Release(withChanges({}, snapshots[0]!.files), snapshots);
  }

  /** The next release. A function changes a file's text. */
  next(changes: Record<string, string | null | ((text: string) => string)>, record = true) {
    const entries = Object.entries(changes).map(([key, change]) => [
      key,
      typeof change === 'function' ? change(this.sources[key]!) : change,
    ]);
    const sources = withChanges(this.sources, Object.fromEntries(entries));
    const snapshot = record && nextSnapshot(sources, replay(this.snapshots));
    return new Release(sources, snapshot ? [...this.snapshots, snapshot] : this.snapshots);
  }

  /** The next release, in which a helper of useForm has other exports and another is gone. */
  withOtherFormHelpers() {
    const rename = (text: string) =>
      text.replaceAll('useFormStore', 'useFields').replaceAll("'./maybeAsync'", "'./perhapsLater'");
    const hooks = Object.keys(libraryIn(this.sources)).map((key) => [key, rename]);
    return this.next({
      ...Object.fromEntries(hooks),
      '/hooks/maybeAsync.ts': null,
      '/hooks/perhapsLater.ts': this.sources['/hooks/maybeAsync.ts'],
    });
  }

  get library() {
    return pickFiles(libraryIn(this.sources), (path) => !isTestFile(path));
  }

  project(id: string, own = recipeIn(this.sources, id)) {
    const identity = identify(this.sources, replay(this.snapshots));
    return { ...compileRecipe(id, own, this.library), ...identity };
  }

  /** The files of public/sandbox/ that depend on the sources, by name. */
  assets(): Files {
    const { snapshot } = identify(this.sources, replay(this.snapshots));
    const { index, past } = publish(this.sources, this.snapshots);
    const tests = pickFiles(libraryIn(this.sources), isTestFile);
    return {
      'library.json': JSON.stringify({ snapshot, files: this.library }),
      'library-tests.json': JSON.stringify({ snapshot, files: tests }),
      'snapshots.json': JSON.stringify(index),
      ...past,
    };
  }
}
