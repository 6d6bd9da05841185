import path from 'node:path';
import ts from 'typescript';
import { UserError } from '../../cli/main';

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  newLine: ts.NewLineKind.LineFeed,
  strict: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
  types: [],
  declaration: true,
  noEmitOnError: true,
};

/**
 * Compiles hooks/index.ts and all that it imports, which leaves tests and fakes out.
 *
 * @returns The text of each `.js` and `.d.ts` file, by name.
 */
export function compileHooks(root: string): Map<string, string> {
  const program = ts.createProgram([path.join(root, 'hooks/index.ts')], OPTIONS);
  const files = new Map<string, string>();
  const { diagnostics } = program.emit(undefined, (file, text) => {
    const name = path.basename(file);
    // The index stays a plain module: Next.js can't see through `export *` at a client boundary.
    const directive = name.endsWith('.js') && name !== 'index.js' ? "'use client';\n" : '';
    files.set(name, directive + withExtensions(text));
  });
  if (diagnostics.length) {
    throw new UserError(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(OPTIONS)));
  }
  return files;
}

/** The source leaves `.js` off so that it can be copied into any project, but Node needs it. */
function withExtensions(code: string): string {
  return ts
    .preProcessFile(code)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('./'))
    .map(({ pos, fileName }) => code.indexOf(fileName, pos) + fileName.length)
    .sort((a, b) => b - a)
    .reduce((text, end) => `${text.slice(0, end)}.js${text.slice(end)}`, code);
}
