// The steps that `npm test` is made of.
import { script, tool } from '../support/commands';
import type { Step } from './steps';

export interface Plan {
  /** Chains that don't depend on each other, slowest first. */
  checks: Step[][];
  browser: Step[];
}

/** A step that always checks the same thing. */
export interface FixedCheck extends Step {
  /** `--changed` runs it when this matches a changed file, or a file that imports one. */
  reads: RegExp;
}

const tsc = (...args: string[]): Step['command'] => tool('typescript', 'tsc', ...args);

/** No other step depends on it, so a change can be tested before it is recorded. */
export const snapshot: FixedCheck = {
  name: 'snapshot',
  command: script('snapshot', '--check'),
  reads: /^(hooks|content|snapshots)\/|^scripts\/snapshot/,
};

export const FIXED_CHECKS: FixedCheck[] = [
  snapshot,
  {
    name: 'package',
    command: script('check-package'),
    reads: /^(hooks\/|cli\/|scripts\/check-package)/,
  },
  { name: 'dead code', command: tool('knip', 'knip'), reads: /\.(m?js|jsx|tsx?|mdx|css)$/ },
  { name: 'type tests', command: tsc('--project', 'test/types'), reads: /^(hooks|test\/types)\// },
  {
    name: 'driver types',
    command: tsc('--project', 'e2e/support'),
    reads: /^(e2e\/support\/|lib\/(?!.*\.test\.))/,
  },
];

export const build: Step = { name: 'build', command: script('build', '--if-stale') };

/** It reads the route types that the build writes, so it comes after the build. */
export const types: Step = { name: 'types', command: tsc() };

// With no arguments, each of the following checks the whole project.

export function unit(...args: string[]): Step {
  return { name: 'unit tests', command: tool('vitest', 'vitest', 'run', ...args) };
}

/** ESLint's cache would hide faults, because the project's own rules read other files. */
export function lint(...args: string[]): Step {
  return { name: 'lint', command: tool('eslint', 'eslint', '--max-warnings', '0', ...args) };
}

export function format(...args: string[]): Step {
  const cache = ['--cache', '--cache-strategy=content', '--cache-location=.next/cache/prettier'];
  const what = args.length ? args : ['.', ...cache];
  return { name: 'format', command: tool('prettier', 'prettier', '--check', ...what) };
}

export function codeBlocks(...pages: string[]): Step {
  return { name: 'code blocks', command: script('check-snippets', ...pages) };
}

export function browser(...args: string[]): Step {
  const command = tool('@playwright/test', 'playwright', 'test', ...args);
  return { name: 'browser tests', command, live: true };
}

export function everything(): Plan {
  const others = [unit(), lint(), format(), codeBlocks(), ...FIXED_CHECKS];
  return { checks: [[build, types], ...others.map((step) => [step])], browser: [browser()] };
}
