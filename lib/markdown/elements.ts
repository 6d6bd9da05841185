import type { BlockContent, RootContent } from 'mdast';
import type { MdxJsxFlowElement } from 'mdast-util-mdx';
import { isTestFile } from '@/sandbox/project';
import {
  findRecipe,
  getHooks,
  getLibrary,
  getRecipeFiles,
  type Page,
  type Recipe,
} from '../catalogue';
import { describeGraph, recipeGraph } from '../graph';
import { absoluteUrl } from '../site-url';
import { apiMarkdown } from './api';
import { code, inline, label, paragraph } from './nodes';

/** What an MDX component shows, as Markdown. One with no case here gives way to its children. */
export function expandElement(
  element: MdxJsxFlowElement,
  children: RootContent[],
  page: Page,
): RootContent[] {
  const attribute = (name: string): unknown => {
    const found = element.attributes.find((each) => 'name' in each && each.name === name);
    return found && (found.value ?? true);
  };
  const hookName = String(attribute('name') ?? page.title);

  switch (element.name) {
    case 'Recipe': {
      const recipe = page.recipes.find(({ id }) => id === attribute('id'));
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
      const recipe = findRecipe(String(attribute('recipe')));
      return recipe
        ? [paragraph(describeGraph(recipeGraph(recipe, Boolean(attribute('deep')))).join(' '))]
        : [];
    }
    case 'Note': {
      const title = label(attribute('kind') === 'warning' ? 'Watch out' : 'Note');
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
