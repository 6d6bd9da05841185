import type { CompileResult } from '../compile';
import { fetchAsset } from '../host/assets';
import type { Files } from '../project';

export interface Compiler {
  library: Files;
  compile(files: Files, library: Files): CompileResult;
}

export async function loadCompiler(): Promise<Compiler> {
  const [{ compile }, text] = await Promise.all([import('../compile'), fetchAsset('library.json')]);
  return { compile, library: JSON.parse(text) };
}
