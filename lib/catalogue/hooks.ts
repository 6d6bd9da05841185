import { compileFile } from '@/sandbox/compile/compile-file';
import { isPublicHook, isTestFile, type Files } from '@/sandbox/project';
import { resolveFile } from '@/sandbox/resolve';
import { ContentError } from './content-error';
import { list, readText } from './disk';
import { hookSlug } from './hook-slug';
import { oncePerBuild } from './memo';
import type { Hook } from './types';

function readHooksFolder(wanted: (name: string) => boolean): Files {
  const names = list('hooks', 'files').filter((name) => /\.tsx?$/.test(name) && wanted(name));
  return Object.fromEntries(names.map((name) => [`/hooks/${name}`, readText(`hooks/${name}`)]));
}

/** The source in `hooks/`, by its path in the sandbox. */
export const getLibrary = oncePerBuild(() =>
  readHooksFolder((name) => !isTestFile(name) && name !== 'index.ts'),
);

/** The tests and fakes in `hooks/`, by their path in the sandbox. */
export const getLibraryTests = oncePerBuild(() => readHooksFolder(isTestFile));

/** The library's exports, with the import graph between them. */
export const getHooks = oncePerBuild((): Hook[] => {
  const library = getLibrary();
  const isPublic = (path: string): boolean => isPublicHook(nameOf(path));

  /** What `start` imports, and what the files that pass `follow` import in turn. */
  function reach(start: string, follow: (path: string) => boolean): string[] {
    const paths = new Set([start]);
    for (const path of paths) {
      if (path === start || follow(path)) importsOf(path, library).forEach((to) => paths.add(to));
    }
    return [...paths].slice(1);
  }

  return Object.entries(library)
    .filter(([path]) => isPublic(path))
    .map(([path, source]) => ({
      name: nameOf(path),
      slug: hookSlug(nameOf(path)),
      path,
      source,
      builtFrom: reach(path, (to) => !isPublic(to))
        .filter(isPublic)
        .map(nameOf),
      helpers: reach(path, (to) => !isPublic(to)).filter((to) => !isPublic(to)),
      needs: [path, ...reach(path, () => true)],
    }));
});

function nameOf(path: string): string {
  return path.slice('/hooks/'.length).replace(/\.tsx?$/, '');
}

function importsOf(path: string, library: Files): string[] {
  const compiled = compileFile(path, library[path] ?? '');
  if ('problem' in compiled) {
    throw new ContentError(`${path.slice(1)}:${compiled.problem.line}`, compiled.problem.message);
  }
  return compiled.imports.flatMap(
    ({ specifier }) => resolveFile(specifier ?? '', path, (to) => to in library) ?? [],
  );
}
