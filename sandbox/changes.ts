import type { Files } from './project';

/** The files that differ from an original, with `null` for those that are gone. */
export type Changes = Record<string, string | null>;

export const MAX_FILES = 200;
export const MAX_BYTES = 2_000_000;
export const MAX_PATH_LENGTH = 200;

export const TOO_MANY_FILES = `more than ${MAX_FILES} files, which is the limit`;
export const TOO_MUCH_SOURCE = `more than ${MAX_BYTES / 1e6} MB of source, which is the limit`;

export function isEmpty(changes: Changes): boolean {
  return Object.keys(changes).length === 0;
}

export function isSame(a: Changes, b: Changes): boolean {
  return [...Object.keys(a), ...Object.keys(b)].every((path) => a[path] === b[path]);
}

/** Which limit these files pass, as the end of a sentence that starts "It has", or `null`. */
export function limitFault(changes: Changes): string | null {
  const texts = Object.values(changes).filter((text) => text !== null);
  if (texts.length > MAX_FILES) return TOO_MANY_FILES;
  const encoder = new TextEncoder();
  const bytes = texts.reduce((sum, text) => sum + encoder.encode(text).length, 0);
  return bytes > MAX_BYTES ? TOO_MUCH_SOURCE : null;
}

/** Why no file can have this path, or `null`. A path that passes stays inside any folder. */
export function pathFault(path: string): string | null {
  if (!path.startsWith('/')) return 'a path must start with a slash';
  if (path.length > MAX_PATH_LENGTH) return `a path has at most ${MAX_PATH_LENGTH} characters`;
  if (/[\\\p{Cc}]/u.test(path)) return 'a path can’t hold a backslash or a control character';
  // Windows drops trailing spaces, so there ".. " is a parent folder too.
  const parts = path.slice(1).split('/');
  return parts.some((part) => /^[. ]*$/.test(part))
    ? 'no part of a path can be empty, "." or ".."'
    : null;
}

export function withUnixLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** An untouched `/App.tsx` would run in place of a new `/App.jsx`, so it gives way. */
export function withoutShadowingApp(original: Files, changes: Changes): Changes {
  const bringsApp = Object.entries(changes).some(
    ([path, text]) => text !== null && !(path in original) && /^(\/src)?\/App\.[jt]sx?$/.test(path),
  );
  return bringsApp && '/App.tsx' in original ? { '/App.tsx': null, ...changes } : changes;
}
