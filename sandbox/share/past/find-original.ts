import type { Changes } from '../../changes';
import { findEntry } from '../../compile/find-entry';
import {
  isLibraryPath,
  isTestFile,
  pickFiles,
  withChanges,
  type Files,
  type Project,
} from '../../project';
import type { Original } from '../../session/original';
import { loadVersions, readVersion, todaysVersion, type Version } from './archive';
import { closestVersion, missingImports, needsOnlyPublicHooks } from './guess-version';
import { filesInUse } from './imports';
import { todaysFiles } from './todays-files';

/** The recipe, or the playground, as the site has it today. */
export interface Example {
  id: string;
  exercise: boolean;
  project: Project;
}

/** The texts of these files in a snapshot, or `null` if this site has no such snapshot. */
export async function readSnapshot(
  { id, project }: Example,
  snapshot: string,
  paths: string[],
): Promise<Files | null> {
  if (paths.length === 0) return {};
  if (snapshot === project.snapshot) {
    const { ofSnapshot } = await todaysFiles(project, paths);
    if (!project.recorded || paths.every((path) => path in ofSnapshot)) return ofSnapshot;
  }
  const version = (await loadVersions(id, project)).find((it) => it.snapshot === snapshot);
  return version ? readVersion(project, version, paths) : null;
}

/**
 * The files that a link's or a draft's changes belong on. They are today's, unless something that
 * the code uses has changed since it was made.
 */
export async function findOriginal(
  example: Example,
  changes: Changes,
  snapshot?: string,
): Promise<Original> {
  const { id, project } = example;
  if (snapshot === project.snapshot) return project;

  const changed = Object.keys(changes);
  const [versions, { files }] = await Promise.all([
    loadVersions(id, project),
    todaysFiles(project, changed),
  ]);
  const today = todaysVersion(project, files);

  let version = versions.find((it) => it.snapshot === snapshot);
  if (!version) {
    // Version 1 was written when the first snapshot was current. An id that is unknown here is
    // from a build that was never recorded, which is likely to be a recent one.
    const candidates = snapshot ? [today, ...versions.toReversed()] : [...versions, today];
    version = await closestVersion(changes, candidates, (it, paths) =>
      readVersion(project, it, paths),
    );
    if (!version || needsOnlyPublicHooks(changes, version, today, files)) return project;
  }

  const { own, all } = version;
  const used = [
    ...Object.keys({ ...own, ...project.files }),
    ...filesInUse(withChanges(files, changes), changed),
  ];
  const differs = (path: string): boolean =>
    !isCheck(example, path) && all[path] !== today.all[path];
  const lost = missingImports(changes, today) > missingImports(changes, version);
  return lost || used.some(differs) ? pastOriginal(example, version, today) : project;
}

function isCheck({ exercise }: Example, path: string): boolean {
  return exercise && isTestFile(path) && !isLibraryPath(path);
}

async function pastOriginal(example: Example, version: Version, today: Version): Promise<Original> {
  const { project } = example;
  const read = (paths: string[]): Promise<Files> => readVersion(project, version, paths);
  const ownPaths = Object.keys(version.own).filter((path) => !isCheck(example, path));
  const libraryPaths = Object.keys(version.all).filter(
    (path) => !(path in version.own) && !isTestFile(path) && version.all[path] !== today.all[path],
  );
  const [own, library] = await Promise.all([read(ownPaths), read(libraryPaths)]);

  const entry = findEntry(own);
  // An exercise is always judged by today's checks.
  const checks = pickFiles(project.files, (path) => isCheck(example, path));
  const files = { ...pickFiles(own, (path) => path === entry), ...own, ...checks };
  return { files, snapshot: version.snapshot, recorded: true, past: { library, read } };
}
