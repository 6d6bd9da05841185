import {
  limitFault,
  MAX_BYTES,
  MAX_FILES,
  pathFault,
  TOO_MANY_FILES,
  TOO_MUCH_SOURCE,
} from '@/sandbox/changes';
import { isScript, type Files } from '@/sandbox/project';
import { decodeFile } from './decode-file';
import { newPathFault, toPath, typeFault } from './file-names';

export interface PickedFile {
  /** With its folders, if it came in one. */
  name: string;
  file: Blob;
}

export interface ReadFiles {
  files: Files;
  /** A sentence for each file that was left out. */
  faults: string[];
}

/** Reads the files that can join `project`. Throws, before reading any, if they pass a limit. */
export async function readFiles(picked: PickedFile[], project: Files = {}): Promise<ReadFiles> {
  const usable = picked.filter(({ name }) => !typeFault(toPath(name)));
  if (usable.length > MAX_FILES) throw new Error(`that is ${TOO_MANY_FILES}`);
  // UTF-16 with CRLF takes up to four bytes for each one that counts.
  const size = usable.reduce((sum, { file }) => sum + file.size, 0);
  if (size > 4 * MAX_BYTES) throw new Error(`that is ${TOO_MUCH_SOURCE}`);

  const files: Files = {};
  const faults: string[] = [];
  for (const { name, file } of picked) {
    const path = toPath(name);
    try {
      const fault = pathFault(path) ?? typeFault(path);
      if (fault) throw new Error(fault);
      if (path in files) throw new Error('another of the files has the same name');
      // A file with exactly the name of one in the project replaces it.
      const clash = path in project ? null : newPathFault(path, { ...project, ...files });
      if (clash) throw new Error(clash);
      files[path] = decodeFile(new Uint8Array(await file.arrayBuffer()));
    } catch (error) {
      faults.push(`${name} wasn’t opened: ${(error as Error).message.replace(/\.$/, '')}.`);
    }
  }
  const excess = limitFault(files);
  if (excess) throw new Error(`that is ${excess}`);
  return { files, faults };
}

/** The name that an import or the search for the app would know a script by. */
function role(path: string): string {
  return path.replace(/^\/src(?=\/(App|main|index)\.)/, '').replace(/\.[jt]sx?$/, '');
}

/** Adds opened files to a project. `App.jsx` replaces `App.tsx`, which would otherwise hide it. */
export function mergeFiles(project: Files, opened: Files): Files {
  const roles = new Set(Object.keys(opened).filter(isScript).map(role));
  const isReplaced = (path: string): boolean => isScript(path) && roles.has(role(path));
  const kept = Object.entries(project).filter(([path]) => path in opened || !isReplaced(path));
  return { ...Object.fromEntries(kept), ...opened };
}
