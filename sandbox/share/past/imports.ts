import { findEntry } from '../../compile/find-entry';
import { isPublicHook, type Files } from '../../project';
import { isPackage, resolveFile } from '../../resolve';

// Not the compiler's scan, since saved code is often half typed. To find too much does no harm.
const SPECIFIER = /\b(?:from|import|require)[\s(]*['"]([^'"\n]+)['"]/g;
const FROM_PACKAGE = /\{([^{}]*)\}\s*from\s*['"]hookbook['"]/g;

/** The imports of a text that name a file of the project or of the library. */
export function fileImports(text: string): string[] {
  const specifiers = new Set([...text.matchAll(SPECIFIER)].map(([, specifier = '']) => specifier));
  const names = [...text.matchAll(FROM_PACKAGE)].flatMap(([, list = '']) =>
    list.split(',').map((item) => item.trim().split(/\s/)[0] ?? ''),
  );
  return [
    ...[...specifiers].filter((specifier) => !isPackage(specifier)),
    ...names.filter(isPublicHook).map((name) => `@/hooks/${name}`),
  ];
}

/** The entry and `more`, with all that they import. The imports of a `boundary` aren't followed. */
export function filesInUse(
  files: Files,
  more: string[],
  boundary: (path: string) => boolean = () => false,
): string[] {
  const paths = new Set([findEntry(files) ?? [], more].flat());
  for (const path of paths) {
    for (const specifier of boundary(path) ? [] : fileImports(files[path] ?? '')) {
      const target = resolveFile(specifier, path, (candidate) => candidate in files);
      if (target) paths.add(target);
    }
  }
  return [...paths];
}
