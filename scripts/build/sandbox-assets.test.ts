import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder } from '../testing/temp-folder';
import { updateAsset } from './sandbox-assets';

it('gives a rewritten file a new version, and keeps the others', async () => {
  const folder = tempFolder({ 'versions.json': '{"runtime.js":"a","test-index.json":"b"}' });
  const read = (name) => readFileSync(path.join(folder, name), 'utf8');
  await updateAsset('test-index.json', 'new', folder);
  expect(read('test-index.json')).toBe('new');
  expect(JSON.parse(read('versions.json'))).toEqual({
    'runtime.js': 'a',
    'test-index.json': expect.stringMatching(/^[0-9a-f]{10}$/),
  });
});
