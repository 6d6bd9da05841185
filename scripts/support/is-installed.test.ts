import { expect, it } from 'vitest';
import { tempFolder } from '../testing/temp-folder';
import { isInstalled } from './is-installed.mjs';

const a = { 'node_modules/a': { version: '1.0.0' } };
const lock = (packages: object) => JSON.stringify({ packages });
const project = {
  'package.json': '{"devDependencies":{"a":"1"}}',
  'package-lock.json': lock({
    '': {},
    ...a,
    'node_modules/other-platform': { version: '1.0.0', optional: true },
  }),
};
const installed = {
  ...project,
  'node_modules/a/index.js': '',
  'node_modules/.package-lock.json': lock(a),
};

it('accepts an install that matches the lock file', () => {
  expect(isInstalled(tempFolder(installed))).toBe(true);
});

it('asks for an install on a fresh clone', () => {
  expect(isInstalled(tempFolder(project))).toBe(false);
});

it.each([
  ['a new version', 'package-lock.json', lock({ 'node_modules/a': { version: '1.0.1' } })],
  ['a new package', 'package-lock.json', lock({ ...a, 'node_modules/b': { version: '1.0.0' } })],
  ['a dependency not on disk', 'package.json', '{"devDependencies":{"a":"1","b":"1"}}'],
  ['an interrupted install', 'node_modules/.package-lock.json', '{"pack'],
])('asks for an install after %s', (_, file, text) => {
  expect(isInstalled(tempFolder({ ...installed, [file]: text }))).toBe(false);
});
