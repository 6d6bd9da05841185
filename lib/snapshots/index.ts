import type { Files } from '@/sandbox/project';
import { recipeKey, replay, type Snapshot } from '@/sandbox/share/snapshots';
import { ContentError } from '../catalogue/content-error';
import { list, readText } from '../catalogue/disk';
import { getLibrary, getLibraryTests } from '../catalogue/hooks';
import { oncePerBuild } from '../catalogue/memo';
import { getRecipes } from '../catalogue/pages';
import { getRecipeFiles } from '../catalogue/recipe-files';
import type { RecipeLook } from '../catalogue/schema';
import { identify } from './record';

export const SNAPSHOTS = 'snapshots';

/** What a file in snapshots/ holds. */
export interface SnapshotFile extends Snapshot {
  /** How the recipes that changed are shown, for the day when one is taken off its page. */
  looks: Record<string, RecipeLook>;
}

/** The recorded snapshots, oldest first. */
export const getSnapshots = oncePerBuild((): SnapshotFile[] =>
  list(SNAPSHOTS, 'files')
    .filter((name) => name.endsWith('.json'))
    .map((name) => {
      const file = `${SNAPSHOTS}/${name}`;
      try {
        return JSON.parse(readText(file));
      } catch (error) {
        throw new ContentError(file, `${(error as Error).message}. Restore it: links need it.`);
      }
    }),
);

/** Every file of each recorded snapshot, by the snapshot's id. */
export const getSnapshotStates = oncePerBuild((): Map<string, Files> => {
  const snapshots = getSnapshots();
  try {
    return replay(snapshots);
  } catch (error) {
    throw new ContentError(SNAPSHOTS, `${(error as Error).message} Restore it: links need it.`);
  }
});

/** Every file that a reader can edit, named as a snapshot names it. */
export const getSources = oncePerBuild((): Files => {
  const recipes = getRecipes().flatMap(({ id, folder }) =>
    Object.entries(getRecipeFiles(folder)).map(([path, text]) => [recipeKey(id, path), text]),
  );
  return { ...getLibrary(), ...getLibraryTests(), ...Object.fromEntries(recipes) };
});

/** Which snapshot today's sources are. */
export const getCurrentSnapshot = oncePerBuild(() => identify(getSources(), getSnapshotStates()));
