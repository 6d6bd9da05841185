import Slugger from 'github-slugger';
import type { Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { parse as parseYaml } from 'yaml';
import { ContentError } from './content-error';
import { exists, list, readText } from './disk';
import { parseMdx } from './parse-mdx';
import { readRecipe } from './read-recipe';
import { frontMatterSchema, SLUG, validate, type FrontMatter } from './schema';
import type { SectionId } from './sections';
import type { Heading, Page, Recipe } from './types';

export function readPage(section: SectionId, slug: string): Page {
  const folder = `content/${section}/${slug}`;
  const file = `${folder}/page.mdx`;
  if (!SLUG.test(slug)) throw new ContentError(folder, 'use lower-case words joined by hyphens.');
  if (!exists(file)) throw new ContentError(file, 'this file is missing.');

  const source = readText(file);
  const tree = parseMdx({ file, source });
  const frontMatter = readFrontMatter(tree, file);
  const owner = { section, slug, file, path: `/${section}/${slug}/`, title: frontMatter.title };

  // The slugger that rehype-slug uses, so these are the rendered page's anchors.
  const slugger = new Slugger();
  const headings: Heading[] = [];
  const recipes: Recipe[] = [];
  visit(tree, (node) => {
    if (node.type === 'heading') {
      const text = toString(node);
      headings.push({ depth: node.depth, text, id: slugger.slug(text) });
    } else if (node.type === 'mdxJsxFlowElement' && node.name === 'Recipe') {
      recipes.push(readRecipe(node, owner));
    }
  });

  const clash = recipes.find(({ id }) => headings.some((heading) => heading.id === id));
  if (clash) throw new ContentError(file, `a recipe and a heading share the anchor #${clash.id}.`);
  const unused = list(folder, 'folders').find((name) => !recipes.some(({ id }) => id === name));
  if (unused)
    throw new ContentError(file, `no <Recipe id="${unused}"> shows ${folder}/${unused}/.`);

  return { ...frontMatter, ...owner, source, headings, recipes };
}

function readFrontMatter(tree: Root, file: string): FrontMatter {
  const [first] = tree.children;
  if (first?.type !== 'yaml') {
    throw new ContentError(file, 'a page starts with front matter, between two lines of ---.');
  }
  let fields: unknown;
  try {
    fields = parseYaml(first.value);
  } catch (error) {
    throw new ContentError(file, `bad front matter: ${(error as Error).message}`);
  }
  return validate(frontMatterSchema, fields, file, 'front matter');
}
