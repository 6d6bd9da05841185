import type { Nodes } from 'mdast';
import type { MdxJsxFlowElement } from 'mdast-util-mdx';
import { ContentError } from './content-error';
import { exists } from './disk';
import { recipeSchema, validate } from './schema';
import type { Recipe } from './types';

/** Reads one `<Recipe>` element of a page. */
export function readRecipe(element: MdxJsxFlowElement, page: Recipe['page']): Recipe {
  const place = `${page.file}:${element.position?.start.line}`;
  const attributes = validate(recipeSchema, readAttributes(element), place, '<Recipe>');
  const { id } = attributes;

  const folder = `content/${page.section}/${page.slug}/${id}`;
  if (!exists(folder)) {
    throw new ContentError(place, `unknown recipe id "${id}": there is no folder ${folder}/.`);
  }

  const [list, ...rest] = element.children;
  if (list?.type !== 'list' || rest.length > 0) {
    throw new ContentError(place, `recipe "${id}" must hold a list of claims, and nothing else.`);
  }
  const claims = list.children.map((item) => claimText(item).replace(/\s+/g, ' '));
  return { ...attributes, path: `/recipes/${id}/`, folder, claims, page };
}

/** An element's attributes by name. One with no value is `true`. */
export function readAttributes(element: MdxJsxFlowElement): Record<string, unknown> {
  return Object.fromEntries(
    element.attributes.map((attribute) => {
      if (attribute.type !== 'mdxJsxAttribute') return [attribute.value, true];
      const { name, value } = attribute;
      if (value == null || typeof value === 'string') return [name, value ?? true];
      // Nothing is evaluated: an expression must be a literal, or the schema refuses its null.
      const [statement] = value.data?.estree?.body ?? [];
      const expression = statement?.type === 'ExpressionStatement' ? statement.expression : null;
      return [name, expression?.type === 'Literal' ? expression.value : null];
    }),
  );
}

function claimText(node: Nodes): string {
  if (node.type === 'inlineCode') return `\`${node.value}\``;
  if ('children' in node) return node.children.map(claimText).join('');
  return 'value' in node ? node.value : '';
}
