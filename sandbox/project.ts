/** Source text by path. Every path starts with a slash: `/App.tsx`, `/hooks/useToggle.ts`. */
export type Files = Record<string, string>;

/** What a frame runs: CommonJS modules by path, on the same lines as their source. */
export interface Bundle {
  entry: string;
  modules: Record<string, string>;
}

export interface Program {
  bundle: Bundle;
  /** The packages that the modules import. */
  packages: string[];
}

/** A recipe's own files with the hooks that they import, and their compiled form. */
export interface Project extends Program {
  files: Files;
  /** Names the site's recipes and hooks as they were when this was built. */
  snapshot: string;
  /** Whether that snapshot is in snapshots/, so that later builds will still have these files. */
  recorded: boolean;
}

/** What library.json and library-tests.json hold. */
export interface Library {
  snapshot: string;
  files: Files;
}

export const PROBLEM_KINDS = [
  'syntax',
  'import',
  'export',
  'render',
  'error',
  'rejection',
  'hang',
  'flood',
  'navigation',
  'load',
  'paused',
  'limit',
] as const;

/** Something that went wrong, told in words for the reader. */
export interface Problem {
  kind: (typeof PROBLEM_KINDS)[number];
  message: string;
  path?: string;
  line?: number;
}

export function isScript(path: string): boolean {
  return /\.[jt]sx?$/.test(path);
}

export function isTestFile(path: string): boolean {
  return /\.(test|fake)\.[jt]sx?$/.test(path);
}

export function isLibraryPath(path: string): boolean {
  return path.startsWith('/hooks/');
}

/** Whether a file of `hooks/` is an export of the package, and not a private helper. */
export function isPublicHook(name: string): boolean {
  return /^(use|with|create)[A-Z]\w*$/.test(name);
}

/** The files that differ from the original, with `null` for those that are gone. */
export function changedFiles(original: Files, files: Files): Record<string, string | null> {
  const paths = new Set([...Object.keys(original), ...Object.keys(files)]);
  return Object.fromEntries(
    [...paths]
      .filter((path) => original[path] !== files[path])
      .map((path) => [path, files[path] ?? null]),
  );
}

/** The reverse of `changedFiles`. */
export function withChanges(original: Files, changes: Record<string, string | null>): Files {
  const entries = Object.entries({ ...original, ...changes });
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => entry[1] !== null),
  );
}

export function pickFiles(files: Files, wanted: (path: string) => boolean): Files {
  return Object.fromEntries(Object.entries(files).filter(([path]) => wanted(path)));
}
