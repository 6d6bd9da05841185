import { isPublicHook, isTestFile, type Files, type Problem } from '../project';
import { isPackage, resolveFile } from '../resolve';
import type { Import } from './scan-imports';

export interface Scope {
  /** The project's own files. */
  files: Files;
  /** The hook library, for whatever the project imports and doesn't hold. */
  library: Files;
  packages: readonly string[];
}

/** The files that one import needs, or why it can't be met. */
export function resolveImport(wanted: Import, importer: string, scope: Scope): string[] | Problem {
  const { files, library, packages } = scope;
  const { specifier, line } = wanted;
  const exists = (path: string): boolean => path in files || path in library;
  const refuse = (message: string): string[] | Problem =>
    wanted.typeOnly ? [] : { kind: 'import', message, path: importer, line };

  // A computed path could be any file.
  if (specifier === null) return Object.keys(files).filter((path) => !isTestFile(path));

  if (specifier === 'hookbook') {
    // Capitalised names are types.
    const names = wanted.names.includes('*')
      ? hookNames(library)
      : wanted.names.filter((name) => !/^[A-Z]/.test(name));
    const unknown = names.find((name) => !exists(`/hooks/${name}.ts`));
    return unknown
      ? refuse(`"hookbook" has no export "${unknown}". It has: ${hookNames(library).join(', ')}.`)
      : names.map((name) => `/hooks/${name}.ts`);
  }

  if (isPackage(specifier)) {
    if (packages.includes(specifier)) return [];
    const available = packages.filter((name) => !/runtime$|\.browser$/.test(name)).join(', ');
    return refuse(
      `Can't import "${specifier}". Available here: ${available}, @/hooks/useX, and this project's files by relative path.`,
    );
  }

  const path = resolveFile(specifier, importer, exists);
  if (path) return [path];
  return /^(@\/hooks|hookbook)\//.test(specifier)
    ? refuse(`Can't find "${specifier}". The library has: ${hookNames(library).join(', ')}.`)
    : refuse(`Can't find "${specifier}". The files are: ${Object.keys(files).join(', ')}.`);
}

function hookNames(library: Files): string[] {
  return Object.keys(library)
    .map((path) => path.slice('/hooks/'.length, -'.ts'.length))
    .filter(isPublicHook);
}
