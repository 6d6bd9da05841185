// @vitest-environment jsdom
import { createRequire } from 'node:module';
import { act } from 'react';
import { transform } from 'sucrase';
import { beforeEach, expect, test, vi } from 'vitest';
import { findRecipe, getRecipeFiles } from '@/lib/catalogue';
import { isPackage, resolveFile } from '@/sandbox/resolve';
import { viteProject } from '.';
import { readDownloadKit } from '../../download-kit';

const kit = readDownloadKit();
const requirePackage = createRequire(`${process.cwd()}/`);

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  vi.stubGlobal('matchMedia', () => new EventTarget());
  document.body.innerHTML = '<div id="root"></div>';
  for (const key of Object.keys(document)) if (key.startsWith('_react')) delete document[key];
});

/** Runs the download of these files, and gives the text of its page. */
function run(files) {
  const project = viteProject({ name: 'demo', files, library: {}, strictMode: false }, kit);
  function load(path) {
    if (path.endsWith('.css')) return {};
    const { code } = transform(project[path], {
      transforms: ['typescript', 'jsx', 'imports'],
      jsxRuntime: 'automatic',
    });
    const exports = {};
    new Function('exports', 'require', code)(exports, (name) =>
      isPackage(name) ? requirePackage(name) : load(resolveFile(name, path, (to) => to in project)),
    );
    return exports;
  }
  act(() => void load('/setup/main.tsx'));
  return document.body.textContent;
}

const CLIENT = "import { createRoot } from 'react-dom/client';\n";
const APP = 'export default function App() { return <p>App</p>; }\n';
const mountIn = (container) => `createRoot(${container}).render(<p>Own</p>);\n`;
const MOUNT = mountIn("document.getElementById('root')");

test('an app that makes a root only on a click is mounted', () => {
  expect(run(getRecipeFiles(findRecipe('hydrate-window-width').folder))).toContain('Hydrate');
});

test.each([
  ['a comment', { '/App.tsx': `// No createRoot() here.\n${APP}` }, 'App'],
  ['a main file', { '/App.tsx': APP, '/main.jsx': CLIENT + MOUNT }, 'Own'],
  ['the App file', { '/App.tsx': CLIENT + APP + MOUNT }, 'Own'],
  ['an import', { '/App.tsx': `import './boot';\n${APP}`, '/boot.tsx': CLIENT + MOUNT }, 'Own'],
  [
    'a call for another container',
    {
      '/App.tsx':
        CLIENT + APP + mountIn("document.body.appendChild(document.createElement('div'))"),
    },
    'Own',
  ],
])('with createRoot in %s, the page shows what the preview does', (_, files, text) => {
  expect(run(files)).toBe(text);
});
