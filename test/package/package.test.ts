import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { beforeAll, expect, it } from 'vitest';
import { API_SNAPSHOT, describeApi } from '@/scripts/package/api-snapshot';
import { compileHooks } from '@/scripts/package/compile-hooks';
import { writeDist } from '@/scripts/package/dist';
import { publicHooks, renderIndex } from '@/scripts/package/hooks-index';
import { ROOT } from '@/scripts/support/commands';
import { tempFolder } from '@/scripts/testing/temp-folder';

const read = (file: string) => readFileSync(path.join(ROOT, file), 'utf8').replaceAll('\r', '');

let compiled: Map<string, string>;
beforeAll(() => {
  compiled = compileHooks(ROOT);
});

/** A project that has the package, without its site, and React. */
function consumer() {
  const root = tempFolder({ 'node_modules/hookbook/package.json': read('package.json') });
  writeDist(path.join(root, 'node_modules/hookbook/dist'), compiled);
  const react = 'node_modules/react';
  symlinkSync(path.join(ROOT, react), path.join(root, react), 'junction');
  return root;
}

const node = (cwd: string, ...args: string[]) =>
  execFileSync(process.execPath, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

it('has an index that lists every public file', () => {
  expect(read('hooks/index.ts'), 'Run "npm run exports"').toBe(renderIndex(ROOT));
});

it('keeps its public API', () => {
  expect(describeApi(compiled), 'If the change is meant, run "npm run exports"').toBe(
    read(API_SNAPSHOT),
  );
});

it('gives Node each hook by name and by subpath, and no private helper', () => {
  const code = `
    import * as all from 'hookbook';
    const found = [];
    for (const name of ${JSON.stringify(publicHooks(ROOT))}) {
      const hook = (await import('hookbook/' + name))[name];
      if (typeof hook === 'function' && hook === all[name]) found.push(name);
    }
    const helper = await import('hookbook/target').catch((error) => error.code);
    console.log(JSON.stringify({ found, helper }));`;
  expect(JSON.parse(node(consumer(), '--input-type=module', '-e', code))).toEqual({
    found: publicHooks(ROOT),
    helper: 'ERR_PACKAGE_PATH_NOT_EXPORTED',
  });
});

it.each(['hookbook', 'hookbook/useToggle'])(
  'adds under 300 bytes gzip for useToggle from %s',
  async (entry) => {
    const { outputFiles } = await build({
      stdin: { contents: `export { useToggle } from '${entry}';`, resolveDir: consumer() },
      bundle: true,
      minify: true,
      format: 'esm',
      external: ['react'],
      write: false,
    });
    expect(outputFiles[0].text).toContain('useState');
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(300);
  },
);

it('marks each hook as client code, ships no test code, and needs only React', () => {
  for (const name of publicHooks(ROOT)) {
    expect(compiled.get(`${name}.js`), name).toMatch(/^'use client';/);
  }
  expect([...compiled.keys()].filter((name) => /\.(test|fake)\./.test(name))).toEqual([]);
  const manifest = JSON.parse(read('package.json'));
  expect(manifest.dependencies).toBeUndefined();
  expect(Object.keys(manifest.peerDependencies)).toEqual(['react']);
});

it('has a command that runs with nothing else installed', () => {
  const root = consumer();
  const command = path.join('node_modules/hookbook', JSON.parse(read('package.json')).bin.hookbook);
  expect(node(root, command, '--help')).toMatch(/Usage: hookbook.*--port.*--host/);
  expect(() => node(root, command, '--port', 'abc')).toThrow('--port must be a whole number');
});

it('does not build when npm installs in the checkout itself', () => {
  // There is no bootstrap script in this folder, so an attempt to build fails.
  const checkout = tempFolder();
  const prepare = (project: string) =>
    execFileSync(process.execPath, [path.join(ROOT, 'scripts/prepare.mjs')], {
      cwd: checkout,
      env: { npm_config_local_prefix: project },
      stdio: 'pipe',
    });
  expect(() => prepare(checkout)).not.toThrow();
  expect(() => prepare(tempFolder())).toThrow('bootstrap.mjs');
});
