import { writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { compileHooks } from './compile-hooks';

export const API_SNAPSHOT = 'test/package/api.txt';

/** Every declaration that a user of the package can reach, without comments. */
export function describeApi(compiled: Map<string, string>): string {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const reached = new Set(['index.d.ts']);
  const sections: string[] = [];
  for (const name of reached) {
    const text = compiled.get(name) ?? '';
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('./')) reached.add(`${path.basename(fileName, '.js')}.d.ts`);
    }
    const source = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
    sections.push(`// ${name}\n${printer.printFile(source)}`);
  }
  return sections.sort().join('\n');
}

export function writeApiSnapshot(root: string): void {
  writeFileSync(path.join(root, API_SNAPSHOT), describeApi(compileHooks(root)));
}
