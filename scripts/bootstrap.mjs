// Runs `scripts/<name>.ts`, installing the dependencies first when they are missing or stale.
// It has to work on a fresh clone, so it is plain JavaScript that imports only from Node.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInstalled } from './support/is-installed.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
process.env.NEXT_TELEMETRY_DISABLED = '1';

if (!isInstalled('.')) {
  console.log('Installing dependencies…');
  const command = existsSync('node_modules') ? 'npm install --no-save' : 'npm ci';
  // A shell, because npm is a .cmd file on Windows.
  const { status } = spawnSync(`${command} --include=dev --no-audit --no-fund`, {
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) {
    console.error(`"${command}" failed. Its output above says why.`);
    process.exit(1);
  }
}

// The script runs in this process, so that it receives signals, and sees only its own arguments.
const script = fileURLToPath(new URL(`${process.argv[2]}.ts`, import.meta.url));
process.argv.splice(1, 2, script);
await import(import.meta.resolve('tsx'));
await import(pathToFileURL(script).href);
