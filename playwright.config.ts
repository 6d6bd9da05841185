import { availableParallelism } from 'node:os';
import { chromium, defineConfig } from '@playwright/test';
import { freePort } from './scripts/support/freePort';
import { findBrowser } from './scripts/testing/findBrowser';

// Each worker loads this file again. Choices go through the environment, so they are made once.
const runningServer = process.env.E2E_BASE_URL;
const port = (process.env.E2E_PORT ??= String(await freePort()));
const baseURL = runningServer || `http://127.0.0.1:${port}`;
const executablePath = findBrowser(chromium.executablePath());
if (executablePath) process.env.CHROME_PATH = executablePath;

// `*.test` names reach this machine without being a secure context, as an intranet address does.
const hostRules = 'MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1';

export default defineConfig({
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
    launchOptions: {
      executablePath,
      args: [
        '--disable-background-networking',
        '--no-proxy-server',
        `--host-resolver-rules=${hostRules}`,
      ],
    },
  },
  webServer: runningServer
    ? undefined
    : {
        command: 'node --import tsx scripts/serve.ts',
        env: { HOST: '127.0.0.1', PORT: port },
        port: Number(port),
      },
});
