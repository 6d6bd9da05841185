import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import React from 'react';
import { writeIndex } from '../package/hooks-index';
import { UserError } from '../../cli/main';
import type { Names } from './names';
import { conformanceEntry, templates } from './templates';

const CASES = 'test/hooks/conformance/cases.tsx';
const MARKER = '// `npm run new` adds entries above this line.';

/**
 * Writes a new hook with its test, page, recipe and spec, and registers it. It writes nothing if
 * any of that would clash.
 *
 * @returns The paths written.
 */
export async function scaffold(root: string, names: Names): Promise<string[]> {
  const files = templates(names);
  checkFree(root, names, Object.keys(files));

  const cases = readFileSync(path.join(root, CASES), 'utf8');
  if (!cases.includes(MARKER)) throw new UserError(`${CASES} has lost this line: ${MARKER}`);
  files[CASES] = cases.replace(MARKER, `${conformanceEntry(names)}\n${MARKER}`);

  // Where lines break depends on the length of the name.
  for (const [file, text] of Object.entries(files)) {
    if (file.endsWith('.mdx')) continue;
    const filepath = path.join(root, file);
    files[file] = await format(text, { ...(await resolveConfig(filepath)), filepath });
  }
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
  writeIndex(root);
  return [...Object.keys(files), 'hooks/index.ts'];
}

function checkFree(root: string, { hook, recipe }: Names, files: string[]): void {
  if (hook in React || hook === 'useFormStatus') {
    throw new UserError(`React has a ${hook} of its own. Choose another name.`);
  }
  const list = (folder: string): string[] =>
    readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' }).map(
      (file) => `${folder}/${file.replaceAll('\\', '/')}`,
    );
  const clash =
    // Windows and macOS can't keep two files whose names differ only in case.
    list('hooks').find((file) => file.toLowerCase().startsWith(`hooks/${hook.toLowerCase()}.`)) ??
    files.find((file) => existsSync(path.join(root, file))) ??
    list('content').find((file) => file.endsWith(`/${recipe}`));
  if (clash)
    throw new UserError(`The name ${hook} is taken: ${clash} exists. Nothing was written.`);
}
