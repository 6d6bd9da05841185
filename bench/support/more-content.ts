import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findRecipe, getPages, type Recipe } from '../../lib/catalogue';
import { listDeep, readText } from '../../lib/catalogue/disk';
import { isScript } from '../../sandbox/project';

function write(file: string, text: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Each copy's code gets a comment of its own, so that no cache can answer for it. */
function copyRecipe({ folder }: Recipe, target: string): void {
  for (const name of listDeep(folder)) {
    const mark = isScript(name) ? `// ${path.basename(target)}\n` : '';
    write(target + name, readText(folder + name) + mark);
  }
}

/** Adds this many copies of every page and recipe to a copy of the project. */
export function addCopies(project: string, copies: number): void {
  for (let copy = 1; copy <= copies; copy++) {
    for (const { section, slug, source, recipes } of getPages()) {
      const folder = path.join(project, 'content', section, `${slug}-copy${copy}`);
      const text = source
        .replace(/(<Recipe\s+id="[^"]+)/g, `$1-copy${copy}`)
        .replace(/^```[jt]sx?\b.*\n/gm, `$&// Copy ${copy}\n`);
      write(path.join(folder, 'page.mdx'), text);
      for (const recipe of recipes)
        copyRecipe(recipe, path.join(folder, `${recipe.id}-copy${copy}`));
    }
  }
}

/** Adds a page that shows one recipe many times over, and gives its path. */
export function addPageOf(project: string, id: string, count: number): string {
  const recipe = findRecipe(id);
  if (!recipe) throw new Error(`There is no recipe "${id}".`);
  const slug = `recipes-${count}`;
  const folder = path.join(project, 'content/guides', slug);
  const sections = Array.from({ length: count }, (_, index) => {
    const name = `${slug}-${index}`;
    copyRecipe(recipe, path.join(folder, name));
    const claims = recipe.claims.map((claim) => `- ${claim}`).join('\n');
    const element = `<Recipe id="${name}" title="Copy ${index}" summary="${recipe.summary}" height={${recipe.height}}>`;
    return `## Part ${index}\n\n${element}\n\n${claims}\n\n</Recipe>\n`;
  });
  const frontMatter = `---\ntitle: ${count} recipes\ndescription: A page to time.\n---\n`;
  write(path.join(folder, 'page.mdx'), [frontMatter, ...sections].join('\n'));
  return `/guides/${slug}/`;
}
