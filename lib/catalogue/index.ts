export { ContentError } from './content-error';
export { getExercise, type Exercise } from './exercises';
export { getHooks, getLibrary, getLibraryTests } from './hooks';
export { findPage, findRecipe, getPages, getRecipes } from './pages';
export { parseMdx } from './parse-mdx';
export { readAttributes } from './read-recipe';
export { getRecipeFiles, getRecipeProject } from './recipe-files';
export { SECTIONS, type Section, type SectionId } from './sections';
export type { Heading, Hook, Page, Recipe } from './types';
