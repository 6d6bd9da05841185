import type { CompileResult } from '../compile';
import { fetchAsset } from '../download/assets';
import { loadCode } from '../download/load-code';
import type { Files, Library } from '../project';

export interface Compiler {
  /** Today's hooks. */
  library: Files;
  compile(files: Files, library: Files): CompileResult;
}

export async function fetchLibrary(part: 'library' | 'library-tests'): Promise<Library> {
  return JSON.parse(await fetchAsset(`${part}.json`));
}

export async function loadCompiler(): Promise<Compiler> {
  const [{ compile }, { files }] = await Promise.all([
    loadCode(import('../compile')),
    fetchLibrary('library'),
  ]);
  return { compile, library: files };
}
