import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from '../../cli/main';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export type Command = [program: string, ...args: string[]];

/** A dependency's executable, run by Node itself: that needs no shell on any system. */
export function tool(packageName: string, bin: string, ...args: string[]): Command {
  const folder = path.join(ROOT, 'node_modules', packageName);
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  const file = typeof manifest.bin === 'string' ? manifest.bin : manifest.bin[bin];
  if (!file) throw new Error(`${packageName} has no executable named ${bin}.`);
  return [process.execPath, path.join(folder, file), ...args];
}

/** One of the TypeScript files in scripts/. */
export function script(name: string, ...args: string[]): Command {
  return [process.execPath, '--import', 'tsx', path.join(ROOT, 'scripts', `${name}.ts`), ...args];
}

/** The npm that started this script, which on Windows can't be run by name without a shell. */
export function npm(...args: string[]): Command {
  const cli = process.env.npm_execpath;
  return cli?.endsWith('npm-cli.js') ? [process.execPath, cli, ...args] : ['npm', ...args];
}

/** Runs a command to its end, and throws if it fails. */
export function run([program, ...args]: Command, options: SpawnSyncOptions = {}): void {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (status === 0) return;
  const shown = [path.basename(program), ...args].join(' ').replaceAll(ROOT, '');
  throw new UserError(`"${shown}" failed${error ? `: ${error.message}` : '.'}`);
}
