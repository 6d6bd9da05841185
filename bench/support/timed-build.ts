import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

export interface BuildCost {
  seconds: number;
  /** The most that the build's processes held at one time. */
  megabytes: number;
}

async function residentMegabytes(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  // A Set's iterator also visits what is added along the way.
  const family = new Set([root]);
  let kilobytes = 0;
  for (const member of family) {
    for (const [pid = 0, parent, resident = 0] of rows) {
      if (pid === member) kilobytes += resident;
      if (parent === member) family.add(pid);
    }
  }
  return kilobytes / 1024;
}

/** Builds a copy of the project with an empty cache. */
export async function timedBuild(project: string): Promise<BuildCost> {
  for (const made of ['.next', 'out'])
    rmSync(path.join(project, made), { recursive: true, force: true });
  const start = performance.now();
  const build = spawn(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], {
    cwd: project,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  let megabytes = 0;
  const sampling = setInterval(async () => {
    megabytes = Math.max(await residentMegabytes(build.pid ?? NaN), megabytes);
  }, 500);
  const [status] = await once(build, 'exit');
  clearInterval(sampling);
  if (status !== 0) throw new Error(`The build in ${project} failed.`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}
