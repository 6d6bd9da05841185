import { isScript, type Problem } from '../project';
import { addGuards } from './add-guards';
import { scanImports, type Import } from './scan-imports';
import { toCommonJs } from './transpile';

export type CompiledFile = { code: string; imports: Import[] } | { problem: Problem };

const CACHE_LIMIT = 500;
const cache = new Map<string, { source: string; result: CompiledFile }>();

/** Turns one file into a CommonJS module. An edit recompiles only the file that it changed. */
export function compileFile(path: string, source: string): CompiledFile {
  const cached = cache.get(path);
  if (cached?.source === source) return cached.result;

  let result: CompiledFile;
  try {
    result = compileByType(path, source);
  } catch (error) {
    result = { problem: syntaxProblem(error, path, source) };
  }
  if (cache.size >= CACHE_LIMIT) cache.clear();
  cache.set(path, { source, result });
  return result;
}

function compileByType(path: string, source: string): CompiledFile {
  if (isScript(path)) {
    const imports = scanImports(path, source);
    return { code: addGuards(toCommonJs(path, source)), imports };
  }
  const text = JSON.stringify(source);
  if (path.endsWith('.json')) {
    JSON.parse(source);
    return { code: `module.exports = JSON.parse(${text});`, imports: [] };
  }
  if (path.endsWith('.css')) {
    return { code: `module.exports = __style(${text});`, imports: [] };
  }
  const message = 'Only TypeScript, JavaScript, CSS and JSON files can be imported.';
  return { problem: { kind: 'import', message, path } };
}

function syntaxProblem(error: unknown, path: string, source: string): Problem {
  const { message, loc } = error as { message: string; loc?: { line: number } };
  // JSON.parse gives an offset, where it gives a place at all.
  const offset = /position (\d+)/.exec(message)?.[1];
  const line = offset ? source.slice(0, Number(offset)).split('\n').length : loc?.line;
  return { kind: 'syntax', message: message.replace(/ \(\d+:\d+\)$/, ''), path, line };
}
