// Version 1 of links and drafts doesn't say which files it was made with, so this works it out.
import type { Changes } from '../../changes';
import { isLibraryPath, isPublicHook, withChanges, type Files } from '../../project';
import { resolveFile } from '../../resolve';
import type { Version } from './archive';
import { fileImports, filesInUse } from './imports';

/** How many of the imports in the changed files would fail in this version. */
export function missingImports(changes: Changes, version: Version): number {
  const files = withChanges(version.all, changes);
  return Object.entries(changes).flatMap(([path, text]) =>
    fileImports(text ?? '').filter((from) => !resolveFile(from, path, (to) => to in files)),
  ).length;
}

/** How many lines are in one of the texts and not in the other. */
function distance(a: string, b: string): number {
  const surplus = new Map<string, number>();
  for (const line of a.split('\n')) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of b.split('\n')) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

/**
 * The version that has what the changes import, and whose files are most like the changed ones.
 * Among equals, the first wins.
 */
export async function closestVersion(
  changes: Changes,
  versions: Version[],
  read: (version: Version, paths: string[]) => Promise<Files>,
): Promise<Version | undefined> {
  const paths = Object.keys(changes);
  const keyOf = (version: Version): string =>
    JSON.stringify([paths.map((path) => version.all[path]), missingImports(changes, version)]);
  const keys = versions.map(keyOf);
  const distinct = versions.filter((_, index) => keys.indexOf(keys[index] ?? '') === index);

  const scored = await Promise.all(
    distinct.map(async (version) => {
      const originals = await read(version, paths);
      const lines = paths.map((path) =>
        distance(originals[path] ?? '', changes[path] ?? originals[path] ?? ''),
      );
      return {
        version,
        missing: missingImports(changes, version),
        far: lines.reduce((a, b) => a + b, 0),
      };
    }),
  );
  return scored.sort((a, b) => a.missing - b.missing || a.far - b.far)[0]?.version;
}

/**
 * Whether the code needs nothing from the past but public hooks, which keep working from release to
 * release. Such code gets today's, so a script can write a link that uses their newest features.
 */
export function needsOnlyPublicHooks(
  changes: Changes,
  past: Version,
  today: Version,
  todaysFiles: Files,
): boolean {
  const changed = Object.keys(changes);
  if (changed.some((path) => isLibraryPath(path) && path in past.all && !(path in past.own)))
    return false;
  if (missingImports(changes, today) > missingImports(changes, past)) return false;

  const isPublic = (path: string): boolean =>
    !(path in changes) && isPublicHook(/^\/hooks\/(\w+)\.tsx?$/.exec(path)?.[1] ?? '');
  const used = filesInUse(withChanges(todaysFiles, changes), changed, isPublic);
  return used.every(
    (path) => path in changes || isPublic(path) || past.all[path] === today.all[path],
  );
}
