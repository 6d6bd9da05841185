import { defineConfig } from '@playwright/test';
import { BROWSER_ARGS } from '../../scripts/testing/find-browser';

// scripts/test-subpath.ts builds the site, serves it and sets these variables.
export default defineConfig({
  testMatch: '*.subpath.ts',
  outputDir: '../../test-results/subpath',
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: process.env.E2E_BASE_URL,
    launchOptions: { executablePath: process.env.CHROME_PATH || undefined, args: BROWSER_ARGS },
  },
});
