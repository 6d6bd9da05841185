import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isPublicHook } from '../../sandbox/project';

/** The names of the public files in hooks/. Tests and fakes have a second dot, so none matches. */
export function publicHooks(root: string): string[] {
  return readdirSync(path.join(root, 'hooks'))
    .flatMap((file) => /^(.+)\.tsx?$/.exec(file)?.[1] ?? [])
    .filter(isPublicHook)
    .sort();
}

export function renderIndex(root: string): string {
  const lines = publicHooks(root).map((name) => `export * from './${name}';\n`);
  return `// Written by \`npm run exports\` from the files in this folder.\n${lines.join('')}`;
}

export function writeIndex(root: string): void {
  writeFileSync(path.join(root, 'hooks/index.ts'), renderIndex(root));
}
