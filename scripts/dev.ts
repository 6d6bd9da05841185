import { watch } from 'chokidar';
import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { ROOT, script, tool } from './support/commands';

/** Rebuilds what Next doesn't, then signals components/recipe/DevRefresh.tsx. */
function rebuild(): void {
  const [program, ...args] = script('build-sandbox');
  // A mistake is printed here and shown in the browser. The server carries on.
  spawnSync(program, args, { cwd: ROOT, stdio: 'inherit' });
  signal();
}

function signal(): void {
  mkdirSync(`${ROOT}/public/sandbox`, { recursive: true });
  writeFileSync(`${ROOT}/public/sandbox/dev-revision.txt`, String(Date.now()));
}

rebuild();

let pending: NodeJS.Timeout | undefined;
watch('content', { cwd: ROOT, ignoreInitial: true }).on('all', signal);
watch(['hooks', 'sandbox'], { cwd: ROOT, ignoreInitial: true }).on('all', () => {
  // Saving often touches a file more than once.
  clearTimeout(pending);
  pending = setTimeout(rebuild, 50);
});

const host = process.env.HOST || 'localhost';
const [node, ...args] = tool('next', 'next', 'dev', '--hostname', host, ...process.argv.slice(2));
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
const next = spawn(node, args, { cwd: ROOT, stdio: 'inherit', env });
next.on('exit', (code) => process.exit(code ?? 0));
for (const name of ['SIGINT', 'SIGTERM'] as const) process.on(name, () => next.kill(name));
