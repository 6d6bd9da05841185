// `npm test` runs every check. `npm test -- use-counter` runs the tests of the pages named, and
// `npm test -- --changed` what the changes that are not yet pushed can affect.
import { availableParallelism } from 'node:os';
import { prepareCacheFolder } from './build/cache-folder';
import { ROOT } from './support/commands';
import { main, UserError } from '../cli/main';
import { browser, build, everything, snapshot, unit, type Plan } from './testing/checks';
import { ensureBrowser } from './testing/ensure-browser';
import { findPage } from './testing/find-page';
import { parseTestOptions, type TestOptions } from './testing/options';
import { runChains, secondsSince } from './testing/steps';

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

async function makePlan({ changed, pages }: TestOptions): Promise<Plan> {
  // Imported late, because it loads TypeScript.
  if (changed) return (await import('./testing/changed')).planForChanges(ROOT);
  return pages.length ? pagesAlone(pages) : everything();
}

main(async () => {
  const start = performance.now();
  const options = parseTestOptions(process.argv.slice(2));
  const plan = await makePlan(options);
  const names = [...plan.checks.flat(), ...plan.browser].map((step) => step.name).join(', ');
  if (!names) return console.log('There is nothing to check.');
  console.log(`${options.dryRun ? 'Would run' : 'Running'}: ${names}`);
  if (options.dryRun) return;

  // The browser tests expect the site at the root of their server.
  delete process.env.SITE_URL;
  process.env.HOOKBOOK_CACHE = prepareCacheFolder(ROOT);
  if (plan.browser.length)
    process.env.CHROME_PATH = ensureBrowser({ fastest: options.fastBrowser });

  const failed = await runChains(plan.checks, availableParallelism());
  // The browser gets the machine to itself.
  if (failed.every((name) => name === snapshot.name))
    failed.push(...(await runChains([plan.browser], 1)));

  console.log(
    failed.length
      ? `Failed after ${secondsSince(start)}: ${failed.join(', ')}.`
      : `All passed in ${secondsSince(start)}.`,
  );
  // Not process.exit, which can cut off a long report on its way through a pipe.
  if (failed.length) process.exitCode = 1;
});
