import { compile } from '@/sandbox/compile';
import { findEntry } from '@/sandbox/compile/find-entry';
import { isPublicHook, isTestFile, type Files } from '@/sandbox/project';
import type { DownloadKit } from './kit';
import * as templates from './templates';

export interface DownloadSource {
  /** A valid package name. */
  name: string;
  files: Files;
  library: Files;
  strictMode: boolean;
}

function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function under(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [folder + path, text]));
}

/** The files, and the library hooks that any of them imports, even if another has an error. */
function withHooks(files: Files, library: Files): Files {
  const needed = Object.keys(files).flatMap((entry) => {
    const result = compile(files, library, { entry });
    return 'bundle' in result ? Object.keys(result.bundle.modules) : [];
  });
  return { ...Object.fromEntries(needed.map((path) => [path, library[path] ?? ''])), ...files };
}

/** Stands in for the package, so that imports from it get the project's own, edited, hooks. */
function packageIndex(files: Files): string {
  const names = Object.keys(files).flatMap((path) => /^\/hooks\/(\w+)\.ts$/.exec(path)?.[1] ?? []);
  return names
    .filter(isPublicHook)
    .map((name) => `export * from '../src/hooks/${name}';\n`)
    .join('');
}

/** A Vite and TypeScript project that runs these files as the preview does. */
export function viteProject(source: DownloadSource, kit: DownloadKit): Files {
  const { name, library, strictMode } = source;
  const files = withHooks(source.files, library);
  const entry = findEntry(files) ?? '/App.tsx';
  // The library's comments mention the demo API, but only the reader's code can use it.
  const own = Object.entries(files).filter(
    ([path, text]) => text !== library[path] && !isTestFile(path),
  );
  const uses = (pattern: RegExp): boolean => own.some(([, text]) => pattern.test(text));
  const network = uses(/\/(api|ws)\b/);
  const mayMountItself = uses(/['"]react-dom\/client['"]/);
  const main = { entry, mayMountItself, strictMode, network };

  return {
    '/README.md': templates.readme(name, network),
    '/.gitignore': 'node_modules\ndist\n',
    '/index.html': templates.indexHtml(name),
    '/package.json': json({
      name,
      private: true,
      type: 'module',
      scripts: { dev: 'vite', build: 'vite build', preview: 'vite preview', typecheck: 'tsc' },
      dependencies: kit.dependencies,
      devDependencies: kit.devDependencies,
    }),
    '/tsconfig.json': json(templates.TSCONFIG),
    '/vite.config.ts': templates.viteConfig(own.some(([path]) => path.endsWith('.js'))),
    '/setup/main.tsx': templates.main(main),
    '/setup/base.css': kit.baseCss,
    '/setup/theme.ts': templates.THEME,
    ...(uses(/['"]hookbook['"]/) && { '/setup/hookbook.ts': packageIndex(files) }),
    ...(network && {
      '/setup/start-network.ts': templates.START_NETWORK,
      ...under('/setup/network', kit.network),
    }),
    ...under('/src', files),
  };
}
