import { fetchAsset, fetchText, sandboxUrl } from '../../download/assets';
import { isLibraryPath, pickFiles, type Files, type Project } from '../../project';
import { fingerprint } from '../fingerprint';
import { libraryIn, pastFile, recipeIn, replay, SNAPSHOT_INDEX } from '../snapshots';
import { todaysFiles } from './todays-files';

/** One recipe and the library at one time. The values are fingerprints, not texts. */
export interface Version {
  snapshot: string;
  /** The recipe's own files. */
  own: Files;
  /** Those, over the library's. */
  all: Files;
}

function fingerprints(files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, fingerprint(text)]));
}

/** Every recorded version of one recipe, oldest first. */
export async function loadVersions(id: string, project: Project): Promise<Version[]> {
  const states = replay(JSON.parse(await fetchAsset(SNAPSHOT_INDEX)));
  return [...states].flatMap(([snapshot, state]) => {
    // The playground's own file is in no snapshot, since it never changes.
    const own = id === 'playground' ? fingerprints(project.files) : recipeIn(state, id);
    if (Object.keys(own).length === 0) return [];
    return { snapshot, own, all: { ...libraryIn(state), ...own } };
  });
}

export function todaysVersion(project: Project, today: Files): Version {
  const own = fingerprints(pickFiles(project.files, (path) => !isLibraryPath(path)));
  return { snapshot: project.snapshot, own, all: fingerprints(today) };
}

/** The texts of those of these files that a version has. Only what has changed is downloaded. */
export async function readVersion(
  project: Project,
  version: Version,
  paths: string[],
): Promise<Files> {
  const { files: today } = await todaysFiles(project, paths);
  const entries = paths.flatMap((path) => {
    const [print, text] = [version.all[path], today[path]];
    if (!print) return [];
    if (text !== undefined && fingerprint(text) === print) return Promise.resolve([path, text]);
    return fetchText(sandboxUrl(pastFile(print))).then((past) => [path, past]);
  });
  return Object.fromEntries(await Promise.all(entries));
}
