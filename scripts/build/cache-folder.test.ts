import { existsSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { cacheEntry } from '../../lib/disk-cache';
import { tempFolder, writeFiles } from '../testing/temp-folder';
import { prepareCacheFolder } from './cache-folder';

afterEach(() => vi.unstubAllEnvs());

const FILES = { 'package-lock.json': '{}', 'lib/cards/draw.ts': 'one' };

function entryIn(root, ...key) {
  vi.stubEnv('HOOKBOOK_CACHE', prepareCacheFolder(root));
  return cacheEntry(...key);
}

it('keeps a result for the same kind and inputs only', () => {
  const root = tempFolder(FILES);
  const png = Buffer.from([0, 255]);
  expect(entryIn(root, 'card', 'a', 'b').write(png)).toBe(png);

  writeFiles(root, { 'lib/cards/draw.test.ts': 'new' });
  expect(entryIn(root, 'card', 'a', 'b').read()).toEqual(png);
  expect(entryIn(root, 'card', 'ab').read()).toBeUndefined();
  expect(entryIn(root, 'code', 'a', 'b').read()).toBeUndefined();
});

it.each(Object.keys(FILES))('forgets every result when %s changes', (file) => {
  const root = tempFolder(FILES);
  entryIn(root, 'card', 'a').write('old');
  const before = prepareCacheFolder(root);

  writeFiles(root, { [file]: 'two' });
  expect(entryIn(root, 'card', 'a').read()).toBeUndefined();
  expect(existsSync(before)).toBe(false);
});

it('keeps nothing without a folder', () => {
  vi.stubEnv('HOOKBOOK_CACHE', '');
  expect(cacheEntry('card', 'a').write('new')).toBe('new');
  expect(cacheEntry('card', 'a').read()).toBeUndefined();
});
