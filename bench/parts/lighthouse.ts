import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../../scripts/support/commands';
import { ensureBrowser } from '../../scripts/testing/ensure-browser';
import { BROWSER_ARGS } from '../../scripts/testing/find-browser';
import type { Contenders } from '../peers';
import { ms, printTable, ROUNDS, Samples } from '../support/report';

const PAGES = ['/', '/hooks/use-counter/', '/patterns/orchestrator/'];
const CATEGORIES = ['performance', 'accessibility', 'best-practices', 'seo'];
const TIMINGS = { 'Largest paint': 'largest-contentful-paint', Blocking: 'total-blocking-time' };

interface Report {
  categories: Record<string, { score: number }>;
  audits: Record<string, { numericValue?: number }>;
}

/** Lighthouse's default run: a mid-range phone on slow 4G, simulated. */
async function audit(url: string): Promise<Report> {
  const flags = [...BROWSER_ARGS, '--headless', '--site-per-process'];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [
      path.join(ROOT, 'bench/node_modules/lighthouse/cli/index.js'),
      url,
      ...[
        '--quiet',
        '--output=json',
        '--no-enable-error-reporting',
        '--disable-full-page-screenshot',
      ],
      `--chrome-flags=${flags.map((flag) => flag.replace(/=(.*)/, '="$1"')).join(' ')}`,
    ],
    { env: { ...process.env, CHROME_PATH: ensureBrowser() }, maxBuffer: 1e8 },
  );
  return JSON.parse(stdout);
}

export async function measureLighthouse({ ours }: Contenders): Promise<void> {
  const samples = new Samples();
  for (let round = 0; round < ROUNDS; round++) {
    for (const page of PAGES) {
      const { categories, audits } = await audit(new URL(page, ours).href);
      for (const name of CATEGORIES)
        samples.add(page + name, 100 * (categories[name]?.score ?? NaN));
      for (const name of Object.values(TIMINGS))
        samples.add(page + name, audits[name]?.numericValue ?? NaN);
    }
  }
  printTable(
    ['Lighthouse, mobile', ...CATEGORIES, ...Object.keys(TIMINGS)],
    PAGES.map((page) => [
      `\`${page}\``,
      ...CATEGORIES.map((name) => samples.median(page + name).toFixed(0)),
      ...Object.values(TIMINGS).map((name) => ms(samples.median(page + name))),
    ]),
  );
}
