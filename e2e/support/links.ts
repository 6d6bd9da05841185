import { deflateSync, inflateRawSync } from 'node:zlib';
import type { RecipeDriver } from './recipe-driver';
import { expect } from './test';

/** A link's fragment, made without the site's own code. */
export function fragment(files: Record<string, string | null>, more = {}) {
  return `#code=${deflateSync(JSON.stringify({ files, ...more })).toString('base64url')}.v1`;
}

/** What a link from the site holds, read without the site's own code. */
export function payloadOf(link: string) {
  const [, payload = ''] = /#code=([\w-]+)\.v2$/.exec(link) ?? [];
  return JSON.parse(inflateRawSync(Buffer.from(payload, 'base64url').subarray(6)).toString());
}

/** An App file that shows this text. */
export function saying(text: string) {
  return `export default () => <p>${text}</p>;`;
}

/** Presses Copy link, or an item of the menu beside it, and gives what was copied. */
export async function copied({ page, root }: RecipeDriver, item?: string) {
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText(''));
  if (item) await root.getByRole('button', { name: 'More ways to share' }).click();
  await root.getByRole('button', { name: item ?? 'Copy link' }).click();
  await expect.poll(read).not.toBe('');
  return read();
}

export async function shows(recipe: RecipeDriver, text: string) {
  await recipe.ready();
  await expect(recipe.demo.getByText(text, { exact: true })).toBeVisible();
}
