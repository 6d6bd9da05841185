import { pathFault } from '@/sandbox/changes';
import type { Files } from '@/sandbox/project';

/** The path for a name as a person or a file system gives it: `lib\é.ts`, `./lib/é.ts`. */
export function toPath(name: string): string {
  // macOS spells an accent in a file's name as two characters, and imports spell it as one.
  const tidy = name.trim().normalize().replaceAll('\\', '/');
  return `/${tidy.replace(/^\.?\//, '')}`;
}

export function typeFault(path: string): string | null {
  return /\.([jt]sx?|css|json)$/.test(path)
    ? null
    : 'a name must end in .tsx, .ts, .jsx, .js, .css or .json';
}

/** Why a new file can't have this path beside `files`, or `null`. */
export function newPathFault(path: string, files: Files): string | null {
  // Most disks ignore case, and there a download would lose one of the two.
  const wanted = `${path.toLowerCase()}/`;
  const clash = Object.keys(files).find((other) => {
    const taken = `${other.toLowerCase()}/`;
    return taken.startsWith(wanted) || wanted.startsWith(taken);
  });
  return pathFault(path) ?? typeFault(path) ?? (clash ? `${clash.slice(1)} exists already` : null);
}
