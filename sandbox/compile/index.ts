import type { Bundle, Files, Problem, Program } from '../project';
import { PACKAGES } from '../resolve';
import { compileFile } from './compile-file';
import { findEntry } from './find-entry';
import { resolveImport } from './resolve-import';

export interface CompileOptions {
  /** Where to start. By default, the file that the app starts from. */
  entry?: string;
  /** Packages that an extra script gives the frame. */
  packages?: readonly string[];
}

export type CompileResult = Program | { problem: Problem };

/** Compiles all that the entry imports, transitively, from `files` or else from `library`. */
export function compile(files: Files, library: Files, options: CompileOptions = {}): CompileResult {
  const entry = options.entry ?? findEntry(files);
  if (!entry) {
    const message =
      'There is no /App.tsx (or .jsx, .js). Add one that default-exports a component.';
    return { problem: { kind: 'export', message } };
  }

  const scope = { files, library, packages: [...PACKAGES, ...(options.packages ?? [])] };
  const modules: Bundle['modules'] = {};
  const specifiers = new Set<string | null>();
  // A Set's iterator also visits what is added along the way.
  const paths = new Set([entry]);
  for (const path of paths) {
    const compiled = compileFile(path, files[path] ?? library[path] ?? '');
    if ('problem' in compiled) return compiled;
    modules[path] = compiled.code;

    for (const wanted of compiled.imports) {
      const resolved = resolveImport(wanted, path, scope);
      if (!Array.isArray(resolved)) return { problem: resolved };
      resolved.forEach((dependency) => paths.add(dependency));
      specifiers.add(wanted.specifier);
    }
  }
  const packages = scope.packages.filter((name) => specifiers.has(name));
  return { bundle: { entry, modules }, packages };
}
