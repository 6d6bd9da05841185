import path from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/commands';
import type { Snippet } from './snippets';

/** The "implicitly has an 'any' type" errors, which JavaScript has no annotations to avoid. */
const IMPLICIT_ANY = new Set([7005, 7006, 7019, 7031, 7034, 7053]);

/** The compiler writes paths with forward slashes on every system. */
function absolute(file: string): string {
  return path.resolve(ROOT, file).replaceAll(path.sep, '/');
}

/** Type-checks snippets in one program with the project's settings. Each fault names its line. */
export function checkSnippets(snippets: Snippet[]): string[] {
  const byFile = new Map(snippets.map((snippet) => [absolute(snippet.file), snippet]));
  const options = readOptions();
  const program = ts.createProgram(
    [absolute('types.d.ts'), ...byFile.keys()],
    options,
    hostWith(byFile, options),
  );

  return [...byFile].flatMap(([file, { page, line }]) => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${page}:${line}: the compiler did not read this code block.`);
    const syntax = program.getSyntacticDiagnostics(source);
    return (syntax.length ? syntax : program.getSemanticDiagnostics(source))
      .filter(({ code }) => !(/\.jsx?$/.test(file) && IMPLICIT_ANY.has(code)))
      .map(({ start = 0, messageText }) => {
        const at = line + source.getLineAndCharacterOfPosition(start).line;
        return `${page}:${at}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      });
  });
}

function readOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(absolute('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, absolute('.'));
  return {
    ...options,
    configFilePath: absolute('tsconfig.json'),
    incremental: false,
    // Otherwise a snippet with no import would declare its names for all the others.
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
}

function hostWith(snippets: Map<string, Snippet>, options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const files = [...snippets.keys()];
  host.fileExists = (file) => snippets.has(file) || ts.sys.fileExists(file);
  host.readFile = (file) => snippets.get(file)?.code ?? ts.sys.readFile(file);
  host.directoryExists = (folder) =>
    ts.sys.directoryExists(folder) || files.some((file) => file.startsWith(`${folder}/`));
  return host;
}
