import { build, type BuildOptions } from 'esbuild';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import type { Files } from '../../sandbox/project';
import { readLibrarySources, readPlatformTypes } from './declarations';
import { replaceModules, withoutReactCompiler } from './plugins';

const CACHE = 'node_modules/.cache/hookbook-assist';

function sourcesIn(folder: string): string[] {
  return readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
}

/** Gives what `make` last gave for these inputs. Minifying TypeScript takes seconds. */
async function cached(
  name: string,
  inputs: string[],
  make: () => Promise<string> | string,
): Promise<string> {
  const folder = `${CACHE}/${name}`;
  const file = `${folder}/${createHash('sha256').update(inputs.join('\0')).digest('hex')}`;
  if (existsSync(file)) return readFileSync(file, 'utf8');
  const text = await make();
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  // An interrupted build must not leave half a file under the final name.
  writeFileSync(`${file}.part`, text);
  renameSync(`${file}.part`, file);
  return text;
}

async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    logLevel: 'error',
    ...options,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

function bundleWorker(name: string): Promise<string> {
  return bundle({
    entryPoints: [`sandbox/assist/${name}.ts`],
    define: { 'process.env.NODE_ENV': '"production"', 'process.env': '{}' },
    plugins: [
      withoutReactCompiler,
      replaceModules({
        typescript: 'module.exports = TYPESCRIPT;',
        'node:path': `module.exports = require('pathe');`,
        'node:util': '',
        '@typescript-eslint/tsconfig-utils': '',
        // ESLint's own 290 rules.
        '../rules': 'module.exports = new Map();',
      }),
    ],
  });
}

function asGlobal(name: string, files: Files): string {
  return `var ${name} = ${JSON.stringify(files)};`;
}

/** Builds the scripts behind the editor's help, by name. Both workers share one TypeScript. */
export async function buildAssist(): Promise<Record<string, string>> {
  const recipe = sourcesIn('scripts/assist');
  const packages = [...recipe, readFileSync('package-lock.json', 'utf8')];
  const own = [
    ...packages,
    ...sourcesIn('sandbox/assist'),
    readFileSync('sandbox/project.ts', 'utf8'),
  ];
  const compiler = [...recipe, readFileSync('node_modules/typescript/package.json', 'utf8')];

  return {
    typescript: await cached('typescript', compiler, () =>
      bundle({ entryPoints: ['typescript'], globalName: 'TYPESCRIPT', external: ['node:*'] }),
    ),
    'platform-types': await cached('platform-types', packages, () =>
      asGlobal('PLATFORM_TYPES', readPlatformTypes()),
    ),
    'library-sources': asGlobal('LIBRARY_SOURCES', readLibrarySources()),
    'lint-worker': await cached('lint-worker', own, () => bundleWorker('lint-worker')),
    'types-worker': await cached('types-worker', own, () => bundleWorker('types-worker')),
  };
}
