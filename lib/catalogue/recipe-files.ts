import { compile } from '@/sandbox/compile';
import { findEntry } from '@/sandbox/compile/find-entry';
import { isTestFile, type Files, type Program } from '@/sandbox/project';
import { ContentError } from './content-error';
import { listDeep, readText } from './disk';
import { getLibrary } from './hooks';
import { oncePerBuild } from './memo';
import { findRecipe } from './pages';

/** `App.solution.tsx` is an exercise's repaired `App.tsx`. */
export const SOLUTION = /\.solution(?=\.\w+$)/;

/** The files in a recipe's folder, by their path in the sandbox, without any solution. */
export const getRecipeFiles = oncePerBuild((folder: string): Files =>
  Object.fromEntries(
    listDeep(folder)
      .filter((path) => !SOLUTION.test(path))
      .map((path) => [path, readText(folder + path)]),
  ),
);

export interface CompiledRecipe extends Program {
  /** In order: the entry, the recipe's other files, the hooks that they import, its tests. */
  files: Files;
}

/** @param folder Where the recipe's own files are from, for a message about them. */
export function compileRecipe(folder: string, own: Files, library: Files): CompiledRecipe {
  if (!findEntry(own)) throw new ContentError(`${folder}/App.tsx`, 'this file is missing.');
  const result = compile(own, library);
  if ('problem' in result) {
    const { path = '', line = 1, message } = result.problem;
    throw new ContentError(`${path in own ? folder + path : path.slice(1)}:${line}`, message);
  }

  const used = Object.keys(result.bundle.modules);
  const paths = new Set([
    ...used.filter((path) => path in own),
    ...Object.keys(own).filter((path) => !isTestFile(path)),
    ...used,
    ...Object.keys(own),
  ]);
  const files = Object.fromEntries(
    [...paths].map((path) => [path, own[path] ?? library[path] ?? '']),
  );
  return { files, ...result };
}

/** A recipe's files and their compiled form. */
export const getRecipeProject = oncePerBuild((id: string): CompiledRecipe => {
  const recipe = findRecipe(id);
  if (!recipe) throw new Error(`There is no recipe "${id}".`);
  const { folder, open, page } = recipe;
  const project = compileRecipe(folder, getRecipeFiles(folder), getLibrary());
  if (open && !(open in project.files)) {
    const paths = Object.keys(project.files).join(', ');
    throw new ContentError(page.file, `recipe "${id}" opens ${open}, but has only ${paths}.`);
  }
  return project;
});
