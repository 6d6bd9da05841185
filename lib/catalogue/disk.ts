import fs from 'node:fs';
import path from 'node:path';
import { ContentError } from './content-error';

/** Paths here are relative to the project's root, with forward slashes on every system. */
function absolute(file: string): string {
  return path.join(/* turbopackIgnore: true */ process.cwd(), file);
}

/** Reads a file as the same text whether it was saved with CRLF or a BOM. */
export function readText(file: string): string {
  const bytes = fs.readFileSync(absolute(file));
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    throw new ContentError(file, 'this is not UTF-8 text. Save it as UTF-8.');
  }
}

export function exists(file: string): boolean {
  return fs.existsSync(absolute(file));
}

/** The names in a folder, sorted, without hidden files. A missing folder is an empty one. */
export function list(folder: string, kind: 'files' | 'folders'): string[] {
  if (!exists(folder)) return [];
  return fs
    .readdirSync(absolute(folder), { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith('.') && entry.isDirectory() === (kind === 'folders'))
    .map((entry) => entry.name)
    .sort();
}

/** Every file below a folder, as `/name` or `/sub/name`. */
export function listDeep(folder: string): string[] {
  return [
    ...list(folder, 'files').map((name) => `/${name}`),
    ...list(folder, 'folders').flatMap((name) =>
      listDeep(`${folder}/${name}`).map((file) => `/${name}${file}`),
    ),
  ];
}
