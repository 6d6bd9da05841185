import { test as withNoBrowser } from '@playwright/test';
import { checkLinkPreviews } from '../support/link-previews';
import { openHydrated } from '../support/open-hydrated';
import { expect, test } from '../support/test';

withNoBrowser(
  'every route has its own tags in the first 32 KB, and its own card',
  async ({ baseURL }) => {
    withNoBrowser.slow();
    expect(await checkLinkPreviews(`${baseURL}/`)).toBe(`${baseURL}/`);
  },
);

withNoBrowser('text files name the address that the request came to', async ({ request }) => {
  const read = async (path) =>
    (await request.get(path, { headers: { Host: 'wiki.test:81' } })).text();
  for (const path of [
    '/robots.txt',
    '/sitemap.xml',
    '/llms.txt',
    '/r/use-counter.json',
    '/hooks/use-counter/',
    '/hooks/use-counter/index.md',
    '/hooks/use-counter/index.txt',
  ]) {
    const text = await read(path);
    expect(text, path).toContain('http://wiki.test:81/');
    expect(text, path).not.toMatch(/localhost:3000|stand-in\.invalid/);
  }

  // This page's author wrote the default address in a code block.
  const guide = await read('/guides/getting-started/index.md');
  expect(guide).toContain('From <http://wiki.test:81/guides/getting-started/>');
  expect(guide).toContain('add http://localhost:3000/r/use-debounce.json');
});

test('on another host name, a page hydrates and the next opens without a load', async ({
  page,
  baseURL,
}) => {
  const site = `http://docs.our-team.test:${new URL(baseURL).port}`;
  const errors = [];
  const loads = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('load', () => loads.push(page.url()));

  // If the payload and the HTML disagree, React adds a second tag, and these locators fail.
  async function expectLinksOf(slug) {
    const url = `${site}/hooks/${slug}/`;
    await expect(page.getByText(`add ${site}/r/${slug}.json`)).toBeVisible();
    await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', url);
    await expect(page.locator('meta[property="og:url"]')).toHaveAttribute('content', url);
  }

  await openHydrated(page, `${site}/hooks/use-counter/`);
  await expectLinksOf('use-counter');
  await page.getByRole('link', { name: 'useToggle', exact: true }).first().click();
  await expectLinksOf('use-toggle');
  expect(loads).toEqual([`${site}/hooks/use-counter/`]);
  expect(errors).toEqual([]);
});
