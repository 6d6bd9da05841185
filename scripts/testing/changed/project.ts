import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { importsIn } from '../../lint/import-graph.mjs';
import { CODE } from './names';

/** The checkout, as far as choosing tests needs it. Paths are from the root. */
export interface Project {
  /** Each file's text. It is empty for a file that is neither code nor a page. */
  files: Map<string, string>;
  /** The files that import each file, other than for its types. */
  importers: Map<string, string[]>;
}

/** Reads those of `names` that exist. */
export function readProject(root: string, names: string[]): Project {
  const project: Project = { files: new Map(), importers: new Map() };
  for (const name of names) {
    const file = path.join(root, name);
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
    const text = CODE.test(name) || name.endsWith('.mdx') ? readFileSync(file, 'utf8') : '';
    project.files.set(name, text);
    if (!CODE.test(name)) continue;

    const resolvable = text.replaceAll("from 'hookbook'", "from '@/hooks/index'");
    for (const { file: imported, typeOnly } of importsIn(root, name, resolvable)) {
      if (typeOnly) continue;
      project.importers.set(imported, [...(project.importers.get(imported) ?? []), name]);
    }
  }
  return project;
}

/** `files` and all that imports them, however indirectly. It goes on only from what passes `follow`. */
export function withImporters(
  project: Project,
  files: string[],
  follow: (file: string) => boolean = () => true,
): string[] {
  const found = new Set(files);
  for (const file of found) {
    if (follow(file)) project.importers.get(file)?.forEach((importer) => found.add(importer));
  }
  return [...found];
}

export function filesMatching(project: Project, name: RegExp, text?: RegExp): string[] {
  return [...project.files]
    .filter(([file, source]) => name.test(file) && (!text || text.test(source)))
    .map(([file]) => file);
}
