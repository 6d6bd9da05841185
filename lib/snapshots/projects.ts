import { isTestFile, pickFiles, type Project } from '@/sandbox/project';
import { libraryIn, recipeIn } from '@/sandbox/share/snapshots';
import { findRecipe, getRecipeProject, getRecipes } from '../catalogue';
import { oncePerBuild } from '../catalogue/memo';
import { compileRecipe } from '../catalogue/recipe-files';
import type { RecipeLook } from '../catalogue/schema';
import { getCurrentSnapshot, getSnapshots, getSnapshotStates, SNAPSHOTS } from '.';

/** The recipes that snapshots have and content/ doesn't, by id. Their addresses go on working. */
export const getRetiredRecipes = oncePerBuild((): Map<string, RecipeLook> => {
  const looks = getSnapshots().flatMap(({ looks }) => Object.entries(looks));
  return new Map(looks.filter(([id]) => !findRecipe(id)));
});

/** Every id that has a page under /recipes/. */
export function getRecipeIds(): string[] {
  return [...getRecipes().map(({ id }) => id), ...getRetiredRecipes().keys()];
}

/** What a recipe's project.json holds. A retired recipe is as its last snapshot had it. */
export const getProject = oncePerBuild((id: string): Project => {
  if (findRecipe(id)) return { ...getRecipeProject(id), ...getCurrentSnapshot() };

  for (const [snapshot, state] of [...getSnapshotStates()].reverse()) {
    const own = recipeIn(state, id);
    if (Object.keys(own).length === 0) continue;
    const library = pickFiles(libraryIn(state), (path) => !isTestFile(path));
    return { ...compileRecipe(`${SNAPSHOTS}: ${id}`, own, library), snapshot, recorded: true };
  }
  throw new Error(`There is no recipe "${id}".`);
});
