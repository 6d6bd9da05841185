import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { getLibrary, type Hook } from './catalogue';

// By source, so that the dev server measures again only what has changed.
const sizes = new Map<string, Promise<number>>();

/** The bytes that importing one hook adds to an app: bundled without React, minified, gzipped. */
export function gzipSize(hook: Hook): Promise<number> {
  const library = getLibrary();
  const source = hook.needs.map((path) => library[path]).join('\0');
  const size = sizes.get(source) ?? measure(hook.name);
  sizes.set(source, size);
  return size;
}

async function measure(name: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from './hooks/${name}';`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    external: ['react'],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length;
}

export function formatSize(bytes: number): string {
  return bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`;
}
