import { buildSync } from 'esbuild';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { getHooks } from '../../lib/catalogue';
import { ROOT } from '../../scripts/support/commands';
import { printTable } from '../support/report';
import { COUNTERPARTS, LIBRARIES } from './size-counterparts';

/** What importing one export adds to an app: minified, gzipped, without React. */
function size(name: string, from: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from '${from}';`, resolveDir: path.join(ROOT, 'bench') },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  // esbuild keeps an import of React for each module that it has shaken out. An app's bundler doesn't.
  const code = outputFiles[0]?.text.replace(/import\s*"react(-dom)?";/g, '') ?? '';
  return gzipSync(code, { level: 9 }).length;
}

function row(name: string): string[] {
  const { names = [], extra = 'Not yet explained' } = COUNTERPARTS[name] ?? {};
  const ours = size(name, `../hooks/${name}`);
  const theirs = LIBRARIES.map((library, index) => {
    const other = names[index];
    return other ? size(other, library) : null;
  });
  const larger = theirs.some((bytes) => bytes !== null && bytes < ours);
  const cells = [ours, ...theirs].map((bytes) => bytes?.toLocaleString('en') ?? '');
  return [name, ...cells, larger ? extra : ''];
}

export function measureSizes(): void {
  printTable(
    ['Bytes, gzip', 'Hookbook', ...LIBRARIES, 'What the extra bytes do'],
    getHooks()
      .filter(({ name }) => name in COUNTERPARTS)
      .map(({ name }) => row(name)),
  );
}
