import { strToU8, zipSync } from 'fflate';
import { pathFault } from '@/sandbox/changes';
import type { Files } from '@/sandbox/project';

/** Puts the files in one folder of a zip. Throws for a path that would lead out of it. */
export function zipProject(folder: string, files: Files): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([path, text]) => {
    // The limit on a path's length is for the reader's part of it.
    const fault = pathFault(path.replace(/^\/src\//, '/'));
    if (fault) throw new Error(`"${path}" can’t be a file, because ${fault}`);
    return [folder + path, strToU8(text)];
  });
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}
