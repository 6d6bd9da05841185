import { chromium, type Browser } from '@playwright/test';
import { Worker } from 'node:worker_threads';
import { ensureBrowser } from '../../scripts/testing/ensure-browser';
import { BROWSER_ARGS } from '../../scripts/testing/find-browser';
import { link } from './servers';

/** Lets a process group run for 2 ms in every 8, while the flag is set. */
const DUTY_CYCLE = `
  const { pid, flag } = require('node:worker_threads').workerData;
  for (;;) {
    Atomics.wait(flag, 0, 0);
    process.kill(-pid, 'SIGSTOP');
    Atomics.wait(flag, 1, 0, 6);
    process.kill(-pid, 'SIGCONT');
    Atomics.wait(flag, 1, 0, 2);
  }`;

export interface Rig {
  browser: Browser;
  /** Fast 4G and a quarter of the CPU, for every process of the browser. */
  throttle(on: boolean): void;
  close(): Promise<void>;
}

export async function launch(): Promise<Rig> {
  const server = await chromium.launchServer({
    executablePath: ensureBrowser(),
    host: '127.0.0.1',
    // As desktop Chrome runs: a sandboxed frame must wait for a process of its own.
    args: [...BROWSER_ARGS, '--site-per-process'],
  });
  const flag = new Int32Array(new SharedArrayBuffer(8));
  new Worker(DUTY_CYCLE, {
    eval: true,
    execArgv: [],
    workerData: { pid: server.process().pid, flag },
  }).unref();
  return {
    browser: await chromium.connect(server.wsEndpoint()),
    throttle(on) {
      link.slow = on;
      Atomics.store(flag, 0, Number(on));
      Atomics.notify(flag, 0);
    },
    close: () => server.close(),
  };
}
