// Runs axe on every page and demo. That takes minutes, so it is not part of `npm test`.
// Arguments go to Playwright: `npm run test:a11y -- -g use-counter` checks one page.
import { run, script, tool } from './support/commands';
import { main } from '../cli/main';
import { ensureBrowser } from './testing/ensure-browser';

main(async () => {
  // The browser tests expect the site at the root of their server.
  delete process.env.SITE_URL;
  process.env.CHROME_PATH = ensureBrowser();
  if (!process.env.E2E_BASE_URL) run(script('build', '--if-stale'));
  const options = ['--config', 'e2e/audit', ...process.argv.slice(2)];
  run(tool('@playwright/test', 'playwright', 'test', ...options));
});
