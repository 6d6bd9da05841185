import { compile } from '@/sandbox/compile';
import type { Files } from '@/sandbox/project';
import { isSuite } from '@/sandbox/testing/packages';
import { ContentError } from './content-error';
import { listDeep, readText } from './disk';
import { getLibrary } from './hooks';
import { getRecipeFiles, SOLUTION } from './recipe-files';
import type { Recipe } from './types';

export interface Exercise {
  hint: string;
  /** The linter must be content too. */
  lint: boolean;
  /** The repaired files, by the paths of those that they replace. */
  solution: Files;
}

/** Every recipe among the pitfalls is an exercise, and no other is. */
export function getExercise(recipe: Recipe): Exercise | undefined {
  const { id, folder, hint, lint, page } = recipe;
  const solutions = listDeep(folder).filter((path) => SOLUTION.test(path));

  if (page.section !== 'pitfalls') {
    if (!hint && !lint && solutions.length === 0) return undefined;
    const message = `recipe "${id}" has a hint, lint or solution, but exercises go in content/pitfalls/.`;
    throw new ContentError(page.file, message);
  }

  const broken = getRecipeFiles(folder);
  if (!hint) throw new ContentError(page.file, `exercise "${id}" needs a hint="…".`);
  if (!Object.keys(broken).some(isSuite)) {
    throw new ContentError(folder, 'an exercise needs checks, such as App.test.tsx.');
  }
  if (solutions.length === 0) {
    throw new ContentError(folder, 'an exercise needs a solution, such as App.solution.tsx.');
  }

  const solution: Files = {};
  for (const path of solutions) {
    const target = path.replace(SOLUTION, '');
    const text = readText(folder + path);
    if (!(target in broken) || isSuite(target)) {
      throw new ContentError(folder + path, `there is no source file ${target} to replace.`);
    }
    if (text === broken[target]) {
      throw new ContentError(folder + path, `this changes nothing in ${target}.`);
    }
    solution[target] = text;
  }

  const result = compile({ ...broken, ...solution }, getLibrary());
  if ('problem' in result) {
    const { path = '', line = 1, message } = result.problem;
    throw new ContentError(folder, `with the solution applied, ${path}:${line}: ${message}`);
  }
  return { hint, lint, solution };
}
