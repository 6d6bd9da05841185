import { spawn } from 'node:child_process';
import { ROOT, type Command } from '../support/commands';

export interface Step {
  name: string;
  command: Command;
  /** Shows the output as it comes. Otherwise it is held back, and shown only on failure. */
  live?: boolean;
  /** Settings for this step alone. */
  env?: Record<string, string>;
}

/**
 * Runs chains of steps, `width` chains at a time. A failure ends its own chain only, so one run
 * reports every independent problem.
 *
 * @returns The names of the steps that failed.
 */
export async function runChains(chains: Step[][], width: number): Promise<string[]> {
  const waiting = [...chains];
  const failed: string[] = [];
  const work = async (): Promise<void> => {
    for (let chain = waiting.shift(); chain; chain = waiting.shift()) {
      for (const step of chain) {
        if (await runStep(step)) continue;
        failed.push(step.name);
        break;
      }
    }
  };
  await Promise.all(Array.from({ length: width }, work));
  return failed;
}

export function secondsSince(start: number): string {
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

async function runStep({ name, command: [program, ...args], live, env }: Step): Promise<boolean> {
  const start = performance.now();
  const output: Buffer[] = [];
  const child = spawn(program, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: live ? 'inherit' : 'pipe',
  });
  child.stdin?.end();
  child.stdout?.on('data', (chunk: Buffer) => output.push(chunk));
  child.stderr?.on('data', (chunk: Buffer) => output.push(chunk));
  child.on('error', (error) => output.push(Buffer.from(error.message)));
  const passed = await new Promise<boolean>((resolve) => {
    child.on('close', (code) => resolve(code === 0));
  });

  if (!passed) console.log(Buffer.concat(output).toString());
  console.log(`${passed ? 'ok    ' : 'FAILED'} ${name.padEnd(14)} ${secondsSince(start)}`);
  return passed;
}
