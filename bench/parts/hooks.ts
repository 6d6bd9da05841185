import type { Browser, CDPSession, JSHandle } from '@playwright/test';
import { buildSync } from 'esbuild';
import path from 'node:path';
import { ROOT } from '../../scripts/support/commands';
import type { Harness } from '../hooks/harness';
import type { Rig } from '../support/browser';
import { printTable, Samples, times } from '../support/report';
import { serve } from '../support/servers';

const OURS = 'Hookbook';
const ROUNDS = 5;

/** Each has a file in bench/hooks/scenarios/ and bench/hooks/ours/, and its peers in bench/hooks/peers/. */
export const SCENARIOS = {
  table: { size: 100_000, unit: 'rows', peers: { 'TanStack Table': 'tanstack-table' } },
  scroll: {
    size: 100_000,
    unit: 'rows',
    peers: { 'TanStack Virtual': 'tanstack-virtual' },
  },
  form: {
    size: 200,
    unit: 'fields',
    peers: { Formik: 'formik', 'React Hook Form': 'react-hook-form' },
  },
};

export type ScenarioName = keyof typeof SCENARIOS;

interface Contender {
  name: string;
  harness: JSHandle<Harness>;
  session: CDPSession;
}

function bundle(scenario: ScenarioName, file: string): string {
  const contents = `
    import { createHarness } from './harness';
    import { scenario } from './scenarios/${scenario}';
    import App from './${file}';
    export const harness = createHarness(scenario, App);`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: path.join(ROOT, 'bench/hooks') },
    bundle: true,
    minify: true,
    write: false,
    globalName: 'bench',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0]?.text ?? '';
}

/** Gives a contender a process of its own, so that it never collects another's garbage. */
async function open(browser: Browser, name: string, script: string): Promise<Contender> {
  const url = await serve((request, response) => {
    const isScript = request.url === '/app.js';
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? script : '<!doctype html><main></main><script src="/app.js"></script>');
  });
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(`${name}: ${error.message}`));
  await page.goto(url);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return { name, session, harness: await page.evaluateHandle<Harness>('bench.harness') };
}

/** The CPU time of the page's main thread. Unlike the clock, it stops while other programs run. */
async function busyMs({ session }: Contender): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
}

/** Takes a contender through every step. Gives each step's time, and all that was visible. */
async function play(
  contender: Contender,
  size: number,
): Promise<{ timed: Map<string, number>; seen: string[] }> {
  const { harness, session } = contender;
  const names = await harness.evaluate((page, size) => page.prepare(size), size);
  await session.send('HeapProfiler.collectGarbage');
  const timed = new Map<string, number>();
  const seen: string[] = [];
  for (const [step, name] of names.entries()) {
    const before = await busyMs(contender);
    const frames = await harness.evaluate((page, step) => page.run(step), step);
    if (name) timed.set(name, ((await busyMs(contender)) - before) / frames.length);
    seen.push(...frames);
  }
  return { timed, seen };
}

function checkSameWork(name: string, seen: string[], expected: string[]): void {
  for (const [action, text] of seen.entries()) {
    if (text === seen[action - 1]) throw new Error(`${name} shows no change at action ${action}.`);
    if (text !== expected[action])
      throw new Error(`At action ${action}, ${name} shows\n${text}\nand not\n${expected[action]}`);
  }
}

function fineMs(value: number): string {
  return `${value.toLocaleString('en', { maximumSignificantDigits: 3 })} ms`;
}

export async function measureHooks({ browser }: Rig, scenario: ScenarioName): Promise<void> {
  const { size, unit, peers } = SCENARIOS[scenario];
  const tenth = size / 10;
  const contenders = [await open(browser, OURS, bundle(scenario, `ours/${scenario}`))];
  for (const [name, file] of Object.entries(peers))
    contenders.push(await open(browser, name, bundle(scenario, `peers/${file}`)));

  // Once without counting, for the JavaScript engine to compile what is used.
  for (const contender of contenders) await play(contender, tenth);

  const samples = new Samples();
  const steps = new Set<string>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const count of [tenth, size]) {
      let expected: string[] | undefined;
      for (const contender of round % 2 ? contenders.toReversed() : contenders) {
        const { timed, seen } = await play(contender, count);
        checkSameWork(contender.name, seen, (expected ??= seen));
        for (const [step, time] of timed) {
          steps.add(step);
          samples.add(`${step} ${contender.name} ${count}`, time);
        }
      }
    }
  }
  for (const context of browser.contexts()) await context.close();

  const names = Object.keys(peers);
  printTable(
    [
      `${size.toLocaleString('en')} ${unit}`,
      OURS,
      ...names.flatMap((name) => [name, 'Ours over theirs']),
      `${OURS}, ${tenth.toLocaleString('en')} ${unit}`,
      'Growth',
    ],
    [...steps].map((step) => {
      const time = (name: string, count = size): number =>
        samples.median(`${step} ${name} ${count}`);
      return [
        step,
        fineMs(time(OURS)),
        ...names.flatMap((name) => [fineMs(time(name)), times(time(OURS) / time(name))]),
        fineMs(time(OURS, tenth)),
        times(time(OURS) / time(OURS, tenth)),
      ];
    }),
  );
}
