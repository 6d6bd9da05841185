// Plain JavaScript, because eslint.config.mjs loads it.
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/**
 * @typedef {object} Import
 * @property {string} file What is imported, from the project's root.
 * @property {number} offset Where the importing file names it.
 * @property {boolean} typeOnly It is an `import type`, which leaves no trace in a bundle.
 */

const ENDINGS = ['', '.ts', '.tsx', '/index.ts'];

/** @type {Map<string, { changedAt: number, imports: Import[] }>} */
const known = new Map();

/**
 * The project's files that a text imports: statically, dynamically or for their types.
 *
 * @param {string} root
 * @param {string} importer The text's file, from the root.
 * @param {string} text
 * @returns {Import[]}
 */
export function importsIn(root, importer, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!/^(@\/|\.)/.test(fileName)) return [];
    const base = fileName.startsWith('@/')
      ? fileName.slice(2)
      : path.posix.join(path.posix.dirname(importer), fileName);
    const file = ENDINGS.map((ending) => base + ending).find((name) =>
      statSync(path.join(root, name), { throwIfNoEntry: false })?.isFile(),
    );
    const typeOnly = /\b(import|export) type [^';]*$/.test(text.slice(0, pos));
    return file ? [{ file, offset: pos, typeOnly }] : [];
  });
}

/**
 * The same for a file on disk.
 *
 * @param {string} root
 * @param {string} file
 * @returns {Import[]}
 */
export function importsOf(root, file) {
  if (!/\.(m?js|tsx?)$/.test(file)) return [];
  const absolute = path.join(root, file);
  const changedAt = statSync(absolute).mtimeMs;
  let entry = known.get(absolute);
  if (entry?.changedAt !== changedAt) {
    const imports = importsIn(root, file, readFileSync(absolute, 'utf8'));
    known.set(absolute, (entry = { changedAt, imports }));
  }
  return entry.imports;
}

/**
 * The shortest chain of imports from `start` to a file that passes `isGoal`, both included.
 *
 * @param {string} start
 * @param {(file: string) => boolean} isGoal
 * @param {(file: string) => Import[]} next
 * @returns {string[] | undefined}
 */
export function findChain(start, isGoal, next) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (isGoal(file)) return chain;
    for (const { file: to } of next(file)) if (!chains.has(to)) chains.set(to, [...chain, to]);
  }
  return undefined;
}
