// `npm test` runs every check. `npm test -- use-counter` runs the tests of the pages named.
import { availableParallelism } from 'node:os';
import { ROOT, script, tool } from './support/commands';
import { main, UserError } from '../cli/main';
import { ensureBrowser } from './testing/ensure-browser';
import { findPage } from './testing/find-page';
import { runChains, secondsSince, type Step } from './testing/steps';

interface Plan {
  /** Chains that don't depend on each other, slowest first. */
  checks: Step[][];
  browser: Step[];
}

const build: Step = { name: 'build', command: script('build', '--if-stale') };

function unit(...files: string[]): Step {
  return { name: 'unit tests', command: tool('vitest', 'vitest', 'run', ...files) };
}

function browser(...files: string[]): Step {
  const command = tool('@playwright/test', 'playwright', 'test', ...files);
  return { name: 'browser tests', command, live: true };
}

function everything(): Plan {
  return {
    checks: [
      // tsc reads the route types that the build writes.
      [build, { name: 'types', command: tool('typescript', 'tsc') }],
      [unit()],
      [{ name: 'lint', command: tool('eslint', 'eslint', '--max-warnings', '0') }],
      [{ name: 'format', command: tool('prettier', 'prettier', '--check', '.') }],
      [{ name: 'package', command: script('check-package') }],
      [{ name: 'dead code', command: tool('knip', 'knip') }],
      [{ name: 'code blocks', command: script('check-snippets') }],
      [{ name: 'type tests', command: tool('typescript', 'tsc', '--project', 'test/types') }],
    ],
    browser: [browser()],
  };
}

function pagesAlone(names: string[]): Plan {
  const pages = names.map((name) => findPage(ROOT, name));
  const files = pages.flatMap((page) => page.unit);
  const specs = pages.flatMap((page) => page.spec ?? []);
  if (!files.length && !specs.length) {
    throw new UserError(`There are no tests for ${pages.map(({ page }) => page).join(', ')}.`);
  }
  return {
    checks: [[build], files.length ? [unit(...files)] : []],
    browser: specs.length ? [browser(...specs)] : [],
  };
}

main(async () => {
  const start = performance.now();
  const names = process.argv.slice(2);
  const plan = names.length ? pagesAlone(names) : everything();
  // The browser tests expect the site at the root of their server.
  delete process.env.SITE_URL;
  process.env.CHROME_PATH = ensureBrowser();

  const checks = plan.checks.flat().map((step) => step.name);
  console.log(`Running: ${checks.join(', ')}`);
  let failed = await runChains(plan.checks, availableParallelism());
  // The browser gets the machine to itself.
  if (!failed.length) failed = await runChains([plan.browser], 1);

  console.log(
    failed.length
      ? `Failed after ${secondsSince(start)}: ${failed.join(', ')}.`
      : `All passed in ${secondsSince(start)}.`,
  );
  // Not process.exit, which can cut off a long report on its way through a pipe.
  if (failed.length) process.exitCode = 1;
});
