import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/support/commands';

/** Copies the project and its dependencies to a folder where content can be added and built. */
export function copyProject(folder: string): void {
  const files = execFileSync(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    {
      cwd: ROOT,
      encoding: 'utf8',
    },
  );
  // Turbopack refuses a node_modules that is a link to somewhere else.
  for (const name of [...files.split('\0').filter(Boolean), 'node_modules']) {
    if (!existsSync(path.join(ROOT, name))) continue;
    cpSync(path.join(ROOT, name), path.join(folder, name), {
      recursive: true,
      verbatimSymlinks: true,
    });
  }
}
