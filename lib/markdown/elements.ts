import type { BlockContent, RootContent } from 'mdast';
import type { MdxJsxFlowElement } from 'mdast-util-mdx';
import { isTestFile } from '@/sandbox/project';
import {
  findRecipe,
  getHooks,
  getLibrary,
  getRecipeFiles,
  readAttributes,
  type Page,
  type Recipe,
} from '../catalogue';
import { describeGraph, recipeGraph } from '../graph';
import { absoluteUrl } from '../browser/site-url';
import { apiMarkdown } from './api';
import { code, inline, label, paragraph } from './nodes';

/** What an MDX component shows, as Markdown. One with no case here gives way to its children. */
export function expandElement(
  element: MdxJsxFlowElement,
  children: RootContent[],
  page: Page,
): RootContent[] {
  const attributes = readAttributes(element);
  const hookName = String(attributes.name ?? page.title);

  switch (element.name) {
    case 'Recipe': {
      const recipe = page.recipes.find(({ id }) => id === attributes.id);
      return recipe ? recipeMarkdown(recipe, children) : children;
    }
    case 'HookApi':
      return apiMarkdown(hookName);
    case 'HookSource': {
      const library = getLibrary();
      const hook = getHooks().find(({ name }) => name === hookName);
      const paths = hook ? [hook.path, ...hook.helpers] : [];
      return paths.map((path) => code(library[path] ?? '', 'ts', path.slice(1)));
    }
    case 'HookDiagram': {
      const recipe = findRecipe(String(attributes.recipe));
      return recipe
        ? [paragraph(describeGraph(recipeGraph(recipe, Boolean(attributes.deep))).join(' '))]
        : [];
    }
    case 'Note': {
      const title = label(attributes.kind === 'warning' ? 'Watch out' : 'Note');
      return [{ type: 'blockquote', children: [title, ...(children as BlockContent[])] }];
    }
    default:
      return children;
  }
}

function recipeMarkdown(recipe: Recipe, claims: RootContent[]): RootContent[] {
  const files = Object.entries(getRecipeFiles(recipe.folder)).filter(([path]) => !isTestFile(path));
  return [
    label(`Recipe: ${recipe.title}`),
    {
      type: 'paragraph',
      children: [
        ...inline(`${recipe.summary} `),
        { type: 'link', url: absoluteUrl(recipe.path), children: inline('Run it') },
      ],
    },
    ...files.map(([path, source]) => code(source, path.split('.').at(-1) ?? '', path.slice(1))),
    ...claims,
  ];
}
