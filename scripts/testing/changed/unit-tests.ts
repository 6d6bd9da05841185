import { isPublicHook } from '../../../sandbox/project';
import { CODE, UNIT_TEST } from './names';
import { filesMatching, withImporters, type Project } from './project';
import type { Some } from './some';

/** An import of something that reads files from disk. */
const FILE_READER =
  /from '(node:fs|node:fs\/promises|node:child_process|typescript|esbuild|eslint|vite)'/;

/** An exercise's checks fail until it is solved, so Vitest leaves them to the browser tests. */
const EXERCISE = /^content\/pitfalls\//;

/** The unit test files that a change to one file can affect. */
export function unitTestsFor(file: string, project: Project): Some<string> {
  const testsAmong = (files: string[]): string[] =>
    files.filter((name) => UNIT_TEST.test(name) && project.files.has(name) && !EXERCISE.test(name));

  const importing = testsAmong(withImporters(project, [file]));
  if (CODE.test(file) && !UNIT_TEST.test(file) && !file.startsWith('e2e/')) {
    if (!project.files.has(file)) return { all: `nothing shows what imported ${file}` };
    // Vitest loads its set-up files by name.
    if (/^test\/(?!types\/)/.test(file) && !importing.length) {
      return { all: `no import shows which tests use ${file}` };
    }
  }
  return [...importing, ...testsAmong(readersOf(file.split('/')[0] ?? '', project))];
}

/**
 * The suites that go through every hook name each test after its hook. When only the library has
 * changed, this gives the hooks whose tests can't be affected.
 */
export function unaffectedHooks(changed: string[], project: Project): string[] {
  const code = changed.filter((file) => !/^(docs|snapshots)\//.test(file));
  if (!code.every((file) => file.startsWith('hooks/'))) return [];
  const namesOf = (files: string[]): string[] =>
    files.flatMap((file) => /^hooks\/(\w+)\./.exec(file)?.[1] ?? []).filter(isPublicHook);
  const affected = namesOf(withImporters(project, code));
  return [...new Set(namesOf([...project.files.keys()]))].filter(
    (name) => !affected.includes(name),
  );
}

/** What may read a top-level folder from disk: code that can read files, and names that folder. */
function readersOf(folder: string, project: Project): string[] {
  const able = withImporters(project, filesMatching(project, CODE, FILE_READER));
  const named = new RegExp(`['"\`/]${folder}['"\`/]`);
  const naming = able.filter((file) => {
    const withoutImports = project.files.get(file)?.replace(/^import [^;]+;/gm, '');
    return named.test(withoutImports ?? '');
  });
  return withImporters(project, naming);
}
