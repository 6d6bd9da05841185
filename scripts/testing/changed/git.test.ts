import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder, writeFiles } from '../temp-folder';
import { findChanges } from './git';

const SETTINGS = ['user.name=Test', 'user.email=test@example.test', 'commit.gpgsign=false'];
const git = (cwd, ...args) =>
  execFileSync('git', [...SETTINGS.flatMap((it) => ['-c', it]), ...args], { cwd, stdio: 'pipe' });

function commit(root, files) {
  writeFiles(root, files);
  git(root, 'add', '.');
  git(root, 'commit', '-m', 'Change');
}

function repository() {
  const root = tempFolder();
  git(root, 'init', '--initial-branch=main');
  commit(root, { 'package.json': '{}', '.gitignore': 'ignored', a: 'a', b: 'b', c: 'c', d: 'd' });
  return root;
}

function cloneOf(origin) {
  const root = tempFolder();
  git(root, 'clone', origin, '.');
  return root;
}

it('finds each kind of uncommitted change, and both names of a renamed file', () => {
  const root = repository();
  writeFiles(root, { a: 'edited', b: 'staged', 'new/é f': '', ignored: '' });
  git(root, 'add', 'b');
  writeFiles(root, { b: 'b' });
  git(root, 'mv', 'c', 'moved');
  rmSync(path.join(root, 'd'));

  const { files, base, before } = findChanges(root);
  expect(files).toEqual(['a', 'b', 'c', 'd', 'moved', 'new/é f']);
  expect(base).toMatch(/^the last commit/);
  expect([before('a'), before('moved')]).toEqual(['a', undefined]);
});

it('adds the commits that the upstream lacks, but not those that only the upstream has', () => {
  const origin = repository();
  const root = cloneOf(origin);
  commit(origin, { theirs: '' });
  git(root, 'fetch');
  expect(findChanges(root).files).toEqual([]);

  commit(root, { mine: '' });
  expect(findChanges(root)).toMatchObject({ files: ['mine'], base: 'origin/main, the upstream' });
});

it('compares a branch that has no upstream with origin, or else with main', () => {
  const origin = repository();
  for (const [root, name] of [
    [cloneOf(origin), 'origin/main'],
    [origin, 'main'],
  ]) {
    git(root, 'switch', '--create', 'topic');
    commit(root, { mine: '' });
    const base = `${name}, because this branch has no upstream`;
    expect(findChanges(root)).toMatchObject({ files: ['mine'], base });
  }
});

it('refuses a folder that Git has no commit of', () => {
  expect(() => findChanges(tempFolder())).toThrow('Git has no commit of');
  const outer = repository();
  writeFiles(outer, { 'copy/package.json': '{}' });
  expect(() => findChanges(path.join(outer, 'copy'))).toThrow('Git has no commit of');
});
