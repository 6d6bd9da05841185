import { renameSync, rmSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempFolder, writeFiles } from '../testing/temp-folder';
import { basePathOf } from './base-path';
import { hashInputs, isBuilt } from './inputs';
import { writeStamp } from '../../cli/stamp';

function builtProject() {
  const root = tempFolder({
    '.gitignore': 'public/sandbox/\nnext-env.d.ts\n',
    'content/a/page.mdx': 'one',
    'out/index.html': 'home',
  });
  writeStamp(path.join(root, 'out'), { version: 1, inputs: hashInputs(root), basePath: '' });
  expect(isBuilt(root)).toBe(true);
  return root;
}

describe('a build', () => {
  it.each([
    'content/a/page.mdx',
    'content/a/test/App.tsx',
    'hooks/useNew.test.ts',
    'test/hooks/conformance/cases.tsx',
    'test/types/new.test-d.ts',
    'public/logo.svg',
    'new-folder/file.ts',
    'next.config.mjs',
    'package-lock.json',
    'out/.build.json',
  ])('is stale after %s is written', (file) => {
    const root = builtProject();
    writeFiles(root, { [file]: 'two' });
    expect(isBuilt(root)).toBe(false);
  });

  it('is stale after a rename, for another SITE_URL, and without its home page', () => {
    const renamed = builtProject();
    renameSync(path.join(renamed, 'content/a'), path.join(renamed, 'content/b'));
    expect(isBuilt(renamed)).toBe(false);

    const root = builtProject();
    expect(isBuilt(root, 'https://example.com/docs')).toBe(false);
    rmSync(path.join(root, 'out/index.html'));
    expect(isBuilt(root)).toBe(false);
  });

  it('stays fresh when only times, generated files, docs, tests or logs change', () => {
    const root = builtProject();
    utimesSync(path.join(root, 'content/a/page.mdx'), 1, 1);
    const files =
      'public/sandbox/a.js next-env.d.ts .next/a.json node_modules/a/a.js docs/a.md README.md e2e/a.spec.ts test/setup.ts test/package/a.ts server.log';
    writeFiles(root, Object.fromEntries(files.split(' ').map((file) => [file, 'new'])));
    expect(isBuilt(root)).toBe(true);
  });
});

it('takes the base path from SITE_URL, and refuses what is not an address', () => {
  expect(basePathOf(undefined)).toBe('');
  expect(basePathOf('https://example.com/')).toBe('');
  expect(basePathOf('https://example.com/team/docs/')).toBe('/team/docs');
  expect(() => basePathOf('localhost:3000')).toThrow('SITE_URL is "localhost:3000"');
});
