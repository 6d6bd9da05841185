import type { CompileOptions, CompileResult } from '../compile';
import { fetchAsset } from '../host/assets';
import type { Files } from '../project';

export interface Compiler {
  library: Files;
  compile(files: Files, options?: CompileOptions): CompileResult;
}

let loaded: Compiler | undefined;

export function compilerIfLoaded(): Compiler | undefined {
  return loaded;
}

/** Only edited code needs this: the original was compiled at build. */
export async function loadCompiler(): Promise<Compiler> {
  if (loaded) return loaded;
  const [{ compile }, text] = await Promise.all([
    import('../compile'),
    fetchAsset('library.json'),
  ]);
  const library: Files = JSON.parse(text);
  return (loaded ??= { library, compile: (files, options) => compile(files, library, options) });
}
