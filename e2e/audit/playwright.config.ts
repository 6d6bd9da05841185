import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  testMatch: '*.audit.ts',
  outputDir: '../../test-results',
  // One test runs axe twice on a long page and on each of its demos.
  timeout: 180_000,
  projects: [{ name: 'audit' }],
  webServer: base.webServer && { ...base.webServer, cwd: '../..' },
});
