import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { getProject, getRecipeIds, getRetiredRecipes } from '@/lib/snapshots/projects';
import { ROOT } from './support/commands';
import { tempFolder, writeFiles } from './testing/temp-folder';

const PAGE = '---\ntitle: useA\ndescription: A.\n---\n';
const RECIPE = '\n<Recipe id="demo" title="Demo" summary="S." secondTab>\n\n- A.\n\n</Recipe>\n';
const SITE = {
  'content/hooks/use-a/page.mdx': PAGE + RECIPE,
  'content/hooks/use-a/demo/App.tsx': "export { useA as default } from '@/hooks/useA';\n",
  'hooks/useA.ts': 'export const useA = () => 1;\n',
};

function snapshot(cwd, ...flags) {
  const tsx = pathToFileURL(path.join(ROOT, 'node_modules/tsx/dist/loader.mjs')).href;
  const args = ['--import', tsx, path.join(ROOT, 'scripts/snapshot.ts'), ...flags];
  const env = { ...process.env, TSX_TSCONFIG_PATH: path.join(ROOT, 'tsconfig.json') };
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
  return status === 0 ? 'ok' : stderr;
}

afterEach(() => vi.restoreAllMocks());

test('a change is reported until it is recorded, and a removed recipe keeps its files', () => {
  const root = tempFolder(SITE);
  expect(snapshot(root)).toBe('ok');
  rmSync(path.join(root, 'content/hooks/use-a/demo'), { recursive: true });
  writeFiles(root, { 'content/hooks/use-a/page.mdx': PAGE, 'hooks/useA.ts': 'export {};\n' });
  expect(snapshot(root, '--check')).toMatch(/\/hooks\/useA\.ts.*\n.*npm run snapshot/);
  expect(snapshot(root)).toBe('ok');
  expect(snapshot(root, '--check')).toBe('ok');

  vi.spyOn(process, 'cwd').mockReturnValue(root);
  expect(getRecipeIds()).toEqual(['demo']);
  expect(getRetiredRecipes().get('demo')).toMatchObject({ title: 'Demo', secondTab: true });
  expect(getProject('demo').files['/hooks/useA.ts']).toBe(SITE['hooks/useA.ts']);

  const [first, second] = readdirSync(path.join(root, 'snapshots')).map(
    (name) => `snapshots/${name}`,
  );
  const read = (file) => readFileSync(path.join(root, file), 'utf8');
  expect(JSON.parse(read(second)).files).toEqual({
    '/hooks/useA.ts': 'export {};\n',
    '/recipes/demo/App.tsx': null,
  });
  writeFiles(root, { [first]: read(first).replace('=> 1', '=> 2') });
  expect(snapshot(root, '--check')).toContain('has been changed');
  rmSync(path.join(root, first));
  expect(snapshot(root, '--check')).toContain('which is missing');
});
