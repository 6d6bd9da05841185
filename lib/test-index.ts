import { posix } from 'node:path';
import { compile } from '@/sandbox/compile';
import { isTestFile, type Files } from '@/sandbox/project';
import { resolveFile } from '@/sandbox/resolve';
import { isSuite, TEST_PACKAGES } from '@/sandbox/testing/packages';
import type { TestIndex } from '@/sandbox/testing/test-index';
import {
  ContentError,
  getHooks,
  getLibrary,
  getLibraryTests,
  getRecipes,
  type Hook,
} from './catalogue';
import { listDeep, readText } from './catalogue/disk';

/** Each Node-only test file's text, with that of the tables and fixtures that it imports. */
function readNodeOnlyTests(): [path: string, text: string][] {
  const files: Files = Object.fromEntries(
    ['test/hooks', 'test/types'].flatMap((folder) =>
      listDeep(folder).map((path) => [`/${folder}${path}`, readText(folder + path)]),
    ),
  );
  return Object.keys(files)
    .filter((path) => /\.test(-d)?\.tsx?$/.test(path))
    .map((test) => {
      const paths = new Set([test]);
      for (const path of paths) {
        for (const [, specifier = ''] of files[path]?.matchAll(/from '(\..*?)'/g) ?? []) {
          paths.add(resolveFile(specifier, path, (to) => to in files) ?? test);
        }
      }
      return [test.slice(1), [...paths].map((path) => files[path]).join('\n')];
    });
}

function findPaths(hook: Hook): string[] {
  const tests = getLibraryTests();
  const entry = Object.keys(tests).find(
    (path) => isSuite(path) && posix.basename(path).startsWith(`${hook.name}.`),
  );
  if (!entry) return [];
  const result = compile(tests, getLibrary(), { entry, packages: TEST_PACKAGES });
  if ('problem' in result) {
    const { path = entry, line = 1, message } = result.problem;
    throw new ContentError(`${path.slice(1)}:${line}`, `this can't run in the page. ${message}`);
  }
  return [hook.path, ...Object.keys(result.bundle.modules).filter(isTestFile)];
}

/** Tells the Tests tab which of the library's tests belong to a recipe. */
export function getTestIndex(): TestIndex {
  const hooks = getHooks();
  const nodeOnly = readNodeOnlyTests();
  return {
    hookOfRecipe: Object.fromEntries(
      getRecipes().flatMap(({ id, page }) => {
        const hook = hooks.find(({ slug }) => page.section === 'hooks' && slug === page.slug);
        return hook ? [[id, hook.name]] : [];
      }),
    ),
    hooks: Object.fromEntries(
      hooks.map((hook) => {
        const mention = new RegExp(`\\b${hook.name}\\b`);
        const others = nodeOnly.filter(([, text]) => mention.test(text)).map(([path]) => path);
        return [hook.name, { paths: findPaths(hook), nodeOnly: others }];
      }),
    ),
  };
}
