import { send } from './bridge';
import { formatLog } from './format-log';
import { isStopped } from './guard';

type Level = 'log' | 'info' | 'debug' | 'warn' | 'error';

/** A burst this long is fine, and so is logging on every frame in StrictMode. More is a flood. */
const BURST = 400;
const PER_SECOND = 125;

const { now } = Date;
const native = { ...console };
let allowance = BURST;
let lastLog = now();
let muted = false;

function log(level: Level, args: unknown[]): void {
  if (muted || isStopped()) return;
  allowance = Math.min(BURST, allowance + ((now() - lastLog) / 1000) * PER_SECOND) - 1;
  lastLog = now();
  if (allowance >= 0) {
    native[level](...args);
    return send({ type: 'console', level, values: formatLog(args) });
  }

  muted = true;
  const message =
    'The code logs faster than anyone can read. The console is off until the next run.';
  send({ type: 'problem', problem: { kind: 'flood', message } });
}

/** Sends the console's output to the page, as well as to the browser's own. */
export function captureConsole(): void {
  for (const level of ['log', 'info', 'debug', 'warn', 'error'] as const) {
    console[level] = (...args: unknown[]) => log(level, args);
  }
  for (const name of ['dir', 'table', 'trace', 'group', 'groupCollapsed'] as const) {
    console[name] = (...args: unknown[]) => log('log', args);
  }
  console.clear = () => send({ type: 'console-clear' });
  console.assert = (holds?: unknown, ...args: unknown[]) => {
    if (!holds) log('error', ['Assertion failed:', ...args]);
  };

  const counts = new Map<string, number>();
  console.count = (label = 'default') => {
    counts.set(label, (counts.get(label) ?? 0) + 1);
    log('log', [`${label}: ${counts.get(label)}`]);
  };
  console.countReset = (label = 'default') => void counts.delete(label);

  const starts = new Map<string, number>();
  console.time = (label = 'default') => void starts.set(label, performance.now());
  console.timeEnd = console.timeLog = (label = 'default') => {
    const start = starts.get(label);
    if (start === undefined) log('warn', [`Timer "${label}" does not exist`]);
    else log('log', [`${label}: ${(performance.now() - start).toFixed(1)} ms`]);
  };
}
