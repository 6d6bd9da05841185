// Plain JavaScript, because vitest.config.ts must import it by its full name.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** @import { LoggerEvent } from 'babel-plugin-react-compiler' */

/**
 * @typedef {object} Compiled
 * @property {string} code
 * @property {string} map
 * @property {string[]} skipped Each function that the compiler left as it was, as `name: reason`.
 */

const CACHE = '.next/cache/react-compiler';

/**
 * Whether a file is part of the library, and not a test or a fake.
 *
 * @param {string} file
 */
export function isHookSource(file) {
  return /^\w+\.ts$/.test(path.relative('hooks', file));
}

/**
 * Compiles hooks/ as an app's build would. The tests stay as they are written.
 *
 * @returns {import('vite').Plugin}
 */
export function reactCompiler() {
  return {
    name: 'react-compiler',
    enforce: 'pre',
    async transform(source, file) {
      if (!isHookSource(file)) return;
      const { code, map } = await compile(file, source);
      return { code, map };
    },
  };
}

/** @type {Buffer | undefined} */
let setup;

/**
 * Compiles one file. That is slow, so the result is kept on disk.
 *
 * @param {string} file
 * @param {string} source
 * @returns {Promise<Compiled>}
 */
export async function compile(file, source) {
  setup ??= createHash('sha256')
    .update(readFileSync('package-lock.json'))
    .update(readFileSync('test/support/react-compiler.mjs'))
    .digest();
  const key = createHash('sha256').update(setup).update(`${file}\n${source}`).digest('hex');
  const kept = path.join(CACHE, `${key}.json`);
  if (existsSync(kept)) return JSON.parse(readFileSync(kept, 'utf8'));

  const compiled = await runCompiler(file, source);
  // Renamed into place, so that another worker never reads half a file.
  const draft = path.join(CACHE, randomUUID());
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(draft, JSON.stringify(compiled));
  renameSync(draft, kept);
  return compiled;
}

/** @type {typeof compile} */
async function runCompiler(file, source) {
  // Loaded here, so that other projects and cached runs don't wait for Babel.
  const { transformAsync } = await import('@babel/core');
  /** @type {Set<string>} */
  const skipped = new Set();
  // The compiler says nothing about a function that it doesn't take for a hook.
  const unseen = new Set(source.match(/(?<=function )use[A-Z]\w*/g));

  /** @type {(file: unknown, event: LoggerEvent) => void} */
  const logEvent = (_, event) => {
    if (!('fnLoc' in event)) return;
    // The event gives only a line: where the function, or its body, starts.
    const above = source.split('\n').slice(0, event.fnLoc?.start.line).join('\n');
    const name = [...above.matchAll(/function (\w+)/g)].at(-1)?.[1] ?? path.basename(file);
    const reason = whySkipped(event);
    if (reason) skipped.add(`${name}: ${reason}`);
    if (reason || event.kind === 'CompileSuccess') unseen.delete(name);
  };

  const result = await transformAsync(source, {
    filename: file,
    babelrc: false,
    configFile: false,
    sourceMaps: true,
    parserOpts: { plugins: ['typescript'] },
    plugins: [['babel-plugin-react-compiler', { logger: { logEvent } }]],
  });
  if (typeof result?.code !== 'string') throw new Error(`Babel gave no code for ${file}.`);
  for (const name of unseen) skipped.add(`${name}: not taken for a hook`);
  return { code: result.code, map: JSON.stringify(result.map), skipped: [...skipped] };
}

/** @param {LoggerEvent} event */
function whySkipped(event) {
  if (event.kind === 'CompileError') return event.detail.reason;
  if (event.kind === 'CompileSkip') return "'use no memo'";
  if (event.kind === 'PipelineError') return event.data;
}
