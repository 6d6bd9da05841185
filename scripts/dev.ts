import { watch } from 'chokidar';
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { trimFonts } from './build/fonts';
import { ASSETS } from './build/sandbox-assets';
import { ROOT, script, tool } from './support/commands';

const FOLDER = path.join(ROOT, ASSETS);
const VERSIONS = path.join(FOLDER, 'versions.json');

function runScript(name: string): void {
  const [program, ...args] = script(name);
  // A mistake is printed here and shown in the browser. The server carries on.
  spawnSync(program, args, { cwd: ROOT, stdio: 'inherit' });
}

/** Tells components/workbench/recipe/DevRefresh.tsx to render the page again. */
function signal(): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(path.join(FOLDER, 'dev-revision.txt'), String(Date.now()));
}

/** Rebuilds what Next doesn't. */
function rebuild(): void {
  runScript('build-sandbox');
  signal();
}

/** A new recipe needs its entry in the Tests tab's index. */
function reindex(): void {
  // A mistake in a page may have stopped the first build.
  if (!existsSync(VERSIONS)) return rebuild();
  const before = readFileSync(VERSIONS, 'utf8');
  runScript('build-test-index');
  if (readFileSync(VERSIONS, 'utf8') !== before) signal();
}

/** Saving often touches a file more than once. */
function debounced(action: () => void): () => void {
  let pending: NodeJS.Timeout | undefined;
  return () => {
    clearTimeout(pending);
    pending = setTimeout(action, 50);
  };
}

await trimFonts();
rebuild();

const options = { cwd: ROOT, ignoreInitial: true };
watch('content', options).on('all', signal).on('all', debounced(reindex));
watch(['hooks', 'sandbox'], options).on('all', debounced(rebuild));

const host = process.env.HOST || 'localhost';
const [node, ...args] = tool('next', 'next', 'dev', '--hostname', host, ...process.argv.slice(2));
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
const next = spawn(node, args, { cwd: ROOT, stdio: 'inherit', env });
next.on('exit', (code) => process.exit(code ?? 0));
for (const name of ['SIGINT', 'SIGTERM'] as const) process.on(name, () => next.kill(name));
