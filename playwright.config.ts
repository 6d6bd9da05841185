import { availableParallelism } from 'node:os';
import { chromium, defineConfig } from '@playwright/test';
import { freePort } from './scripts/support/free-port';
import { BROWSER_ARGS, findBrowser } from './scripts/testing/find-browser';

// Each worker loads this file again. Choices go through the environment, so they are made once.
const runningServer = process.env.E2E_BASE_URL;
const port = (process.env.E2E_PORT ??= String(await freePort()));
const baseURL = runningServer || `http://127.0.0.1:${port}`;
const executablePath = findBrowser(chromium.executablePath());
if (executablePath) process.env.CHROME_PATH = executablePath;

// The workers keep every core busy, so an emulated GPU and V8's helper threads only add work.
const FRUGAL_ARGS = ['--disable-gpu', '--js-flags=--single-threaded'];

export default defineConfig<{ inspected: boolean }>({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  workers: availableParallelism(),
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: {
    baseURL,
    trace: 'off',
    video: 'off',
    launchOptions: { executablePath, args: [...BROWSER_ARGS, ...FRUGAL_ARGS] },
  },
  projects: [
    { name: 'site' },
    {
      name: 'inspected',
      testMatch: 'e2e/hooks/*.spec.ts',
      grep: /@claim/,
      use: { inspected: true },
    },
  ],
  webServer: runningServer
    ? undefined
    : {
        command: 'node --import tsx cli/hookbook.ts',
        env: { HOST: '127.0.0.1', PORT: port },
        port: Number(port),
      },
});
