import { gzipSync } from 'node:zlib';
import { RecipeDriver } from '../support/recipe-driver';
import { expect, test } from '../support/test';

/** Text that each heavy library is sure to contain. */
const HEAVY = {
  Sandpack: 'sandpack-react',
  CodeMirror: 'cm-scroller',
  Sucrase: 'disableESTransforms',
  ESLint: 'exhaustive-deps',
  TypeScript: 'createLanguageService',
};

test('a hook page fetches at most 320 KB of gzipped JavaScript, and no tools', async ({
  page,
}, info) => {
  const responses = [];
  page.on('response', (response) => /\.js(\?|$)/.test(response.url()) && responses.push(response));
  await RecipeDriver.open(page, 'ticket-quantity', '/hooks/use-counter/');

  // Fetched again, since the browser gives an empty body for what the page has read as a blob.
  const scripts = await Promise.all(
    responses.map(async (response) => (await page.request.get(response.url())).text()),
  );
  expect(scripts).not.toContain('');
  const kilobytes = scripts.reduce((sum, text) => sum + gzipSync(text).length, 0) / 1024;
  info.annotations.push({ type: 'gzip KB', description: kilobytes.toFixed(1) });
  expect(responses.map((response) => response.url()).join()).toContain('/sandbox/runtime.js');
  expect(
    Object.keys(HEAVY).filter((name) => scripts.some((text) => text.includes(HEAVY[name]))),
  ).toEqual([]);
  expect(kilobytes).toBeLessThanOrEqual(320);
});
