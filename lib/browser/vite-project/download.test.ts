import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { getLibrary } from '@/lib/catalogue/hooks';
import { viteProject, zipProject } from '.';
import { readDownloadKit } from '../../download-kit';

const kit = readDownloadKit();
const projectOf = (files, strictMode = false) =>
  viteProject({ name: 'demo', files, library: getLibrary(), strictMode }, kit);

test('the demo network comes along only when the code uses it, and without its tests', () => {
  const fetching = (url) => ({
    '/App.tsx': `import { useFetch } from '@/hooks/useFetch';\nexport default () => useFetch('${url}').data;`,
  });
  const plain = Object.keys(projectOf(fetching('https://example.test/users')));
  expect(plain).toContain('/src/hooks/useFetch.ts');
  expect(plain.filter((path) => path.includes('network'))).toEqual([]);

  const simulated = Object.keys(projectOf(fetching('/api/users')));
  expect(simulated).toContain('/setup/network/server/users.ts');
  expect(simulated.filter((path) => path.includes('.test.'))).toEqual([]);
});

test('the app is mounted in StrictMode if it ran so', () => {
  const app = { '/App.tsx': 'export default () => null;' };
  expect(projectOf(app, true)['/setup/main.tsx']).toContain('<StrictMode><App /></StrictMode>');
});

test('code that does not compile is downloaded all the same, inside one folder', () => {
  const files = { '/App.tsx': 'export default (', '/package.json': '"mine"', '/é <b>.ts': '🎉' };
  const zip = unzipSync(zipProject('demo', projectOf(files)));
  for (const [path, text] of Object.entries(files)) {
    expect(Buffer.from(zip[`demo/src${path}`]).toString()).toBe(text);
  }
  expect(Object.keys(zip).filter((path) => !path.startsWith('demo/'))).toEqual([]);
  expect(() => zipProject('demo', projectOf({ '/../../up.ts': '' }))).toThrow('can’t be a file');
});
