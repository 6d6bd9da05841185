import { expect, test } from '@playwright/test';
import fs from 'node:fs';
import { getHooks, getPages } from '../../lib/catalogue';
import { BASE, ORIGIN } from '../../scripts/subpath/address';
import { checkLinkPreviews } from '../support/link-previews';

const SITE = `${ORIGIN}${BASE}/`;

test('tags, cards and the sitemap name the sub-path', async ({ baseURL }) => {
  test.slow();
  expect(await checkLinkPreviews(baseURL)).toBe(SITE);
});

test('no page or Markdown file links outside the sub-path', () => {
  const files = fs
    .readdirSync('out-subpath', { recursive: true })
    .filter((file) => /\.(html|md)$/.test(file));
  expect(files.length).toBeGreaterThan(getPages().length * 2);
  const strays = files.flatMap((file) => {
    const pattern = file.endsWith('.md')
      ? /\]\((\/[^)]*)\)/g
      : /<\w[^<>]* (?:href|src)="(\/[^"]*)"/g;
    const links = [...fs.readFileSync(`out-subpath/${file}`, 'utf8').matchAll(pattern)];
    return links.filter(([, to]) => !to.startsWith(`${BASE}/`)).map(([, to]) => `${file}: ${to}`);
  });
  expect(strays).toEqual([]);
});

test('llms.txt, robots.txt and the registry are served and name the sub-path', async ({
  request,
}) => {
  const text = async (path) => (await request.get(path, { failOnStatusCode: true })).text();
  expect(await text('robots.txt')).toContain(`${SITE}sitemap.xml`);

  const links = [...(await text('llms.txt')).matchAll(/\]\((.*?)\)/g)].map(([, url]) => url);
  expect(links).toEqual(getPages().map(({ path }) => `${ORIGIN}${BASE}${path}index.md`));
  expect(await text('hooks/use-counter/index.md')).toContain('# useCounter');

  for (const { name, slug, source } of getHooks()) {
    const { files, docs } = JSON.parse(await text(`r/${slug}.json`));
    expect(files[0].content).toBe(source);
    expect(docs).toBe(`${SITE}hooks/${slug}/`);
    expect(await text(`copy/${name}.js.txt`)).toContain(name);
  }
});

test('nginx sets types, caching and security headers, on errors too @nginx', async ({
  request,
}) => {
  const html = await (await request.get('')).text();
  const immutable = 'public, max-age=31536000, immutable';
  const { 'runtime.js': version } = await (await request.get('sandbox/versions.json')).json();
  const recipePage = await (await request.get('recipes/ticket-quantity/')).text();
  const [project] = /recipes\/ticket-quantity\/project\.json\?v=\w+/.exec(recipePage);
  const cases = [
    ['hooks/use-counter/', 200, 'text/html', 'no-cache'],
    ['hooks/use-counter/index.md', 200, 'text/markdown; charset=utf-8', 'no-cache'],
    ['r/use-counter.json', 200, 'application/json', 'no-cache'],
    [/_next\/static\/[^"]+\.js/.exec(html)[0], 200, 'javascript', immutable],
    [`sandbox/runtime.js?v=${version}`, 200, 'javascript', immutable],
    [project, 200, 'application/json', immutable],
    ['recipes/ticket-quantity/project.json', 200, 'application/json', 'no-cache'],
    [`hooks/use-counter/?v=${version}`, 200, 'text/html', 'no-cache'],
    ['hooks/use-counter/?from=/_next/static/', 200, 'text/html', 'no-cache'],
    [`hooks/use-counter/?from=/sandbox/a.js?v=${version}`, 200, 'text/html', 'no-cache'],
    ['sandbox/runtime.js?v=1', 200, 'javascript', 'no-cache'],
    ['sandbox/runtime.js', 200, 'javascript', 'no-cache'],
    ['_next/static/gone.js', 404, 'text/html', 'no-cache'],
    ['cards/', 404, 'text/html', 'no-cache'],
    ['.build.json', 404, 'text/html', 'no-cache'],
  ];
  for (const [path, status, type, cache] of cases) {
    const response = await request.get(path);
    expect({ status: response.status(), ...response.headers() }, path).toMatchObject({
      status,
      'content-type': expect.stringContaining(type),
      'cache-control': cache,
      'content-encoding': 'gzip',
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'content-security-policy': expect.stringContaining("frame-ancestors 'self'"),
    });
  }

  const moved = await request.get('recipes?q=cart', { maxRedirects: 0 });
  expect(moved.headers().location).toBe(`${BASE}/recipes/?q=cart`);
});
