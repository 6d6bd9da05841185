import * as v from 'valibot';
import { ContentError } from './content-error';

/** With " · Hookbook" after it, a title fits the 70 bytes that link previews show. */
const title = v.pipe(v.string(), v.nonEmpty(), v.maxBytes(58));
const sentence = v.pipe(v.string(), v.nonEmpty());
const list = v.optional(v.array(sentence), []);
const flag = v.optional(v.boolean(), false);

export const SLUG = /^[a-z0-9]+(-[a-z0-9]+)*$/;

export const frontMatterSchema = v.strictObject({
  title,
  description: sentence,
  group: v.optional(sentence),
  order: v.optional(v.number()),
  also: list,
  symptoms: list,
  errors: list,
});

export const recipeSchema = v.strictObject({
  id: v.pipe(v.string(), v.regex(SLUG, 'use lower-case words joined by hyphens')),
  title,
  summary: sentence,
  height: v.optional(v.pipe(v.number(), v.minValue(80)), 320),
  open: v.optional(v.string()),
  panel: v.optional(v.picklist(['console', 'network', 'inspector', 'tests'])),
  strict: flag,
  secondTab: flag,
  resizable: flag,
  showTitle: flag,
  expectError: v.optional(sentence),
  hint: v.optional(sentence),
  lint: flag,
});

export type FrontMatter = v.InferOutput<typeof frontMatterSchema>;
export type RecipeAttributes = v.InferOutput<typeof recipeSchema>;

/** The attributes that say how a recipe is shown and run. */
export type RecipeLook = Pick<
  RecipeAttributes,
  'title' | 'height' | 'open' | 'panel' | 'strict' | 'secondTab' | 'resizable' | 'showTitle'
>;

export function lookOf(recipe: RecipeLook): RecipeLook {
  const { title, height, open, panel, strict, secondTab, resizable, showTitle } = recipe;
  return { title, height, open, panel, strict, secondTab, resizable, showTitle };
}

/** Checks what an author wrote, and names the file and the field if it is wrong. */
export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  place: string,
  what: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input);
  if (result.success) return result.output;

  const faults = result.issues.map((issue) => {
    const field = v.getDotPath(issue);
    if (!field) return 'it must be a list of `name: value` lines';
    if (issue.expected === 'never') return `"${field}" is not a known field`;
    return issue.input === undefined ? `"${field}" is missing` : `"${field}": ${issue.message}`;
  });
  throw new ContentError(place, `bad ${what}: ${faults.join('; ')}.`);
}
