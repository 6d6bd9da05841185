import type { Problem } from '../project';
import type { Failure, TestEvent } from './events';

export type TestStatus = 'waiting' | 'running' | 'passed' | 'failed' | 'skipped';

export interface TestResult {
  name: string;
  /** The names of the `describe` blocks around the test. */
  suite: string;
  line?: number;
  status: TestStatus;
  failures: Failure[];
  /** What the test wrote to the console. */
  logs: string[];
}

export interface FileResult {
  /** The test file, or the name of a check that is listed with the files. */
  path: string;
  tests: TestResult[];
  /** Failures that belong to no test, such as a syntax error or an unhandled rejection. */
  errors: Failure[];
}

const ERROR_LIMIT = 5;
const LOG_LIMIT = 30;
const LOG_LENGTH = 2000;

function updateTest(file: FileResult, index: number, change: Partial<TestResult>): FileResult {
  const tests = file.tests.map((test, at) => (at === index ? { ...test, ...change } : test));
  return { ...file, tests };
}

/** The last, because a test that skips itself midway never reports its end. */
function runningIndex(file: FileResult): number {
  return file.tests.findLastIndex(({ status }) => status === 'running');
}

export function skipUnfinished(file: FileResult): FileResult {
  const tests = file.tests.map((test): TestResult =>
    test.status === 'waiting' || test.status === 'running' ? { ...test, status: 'skipped' } : test,
  );
  return { ...file, tests };
}

export function applyEvent(file: FileResult, event: TestEvent): FileResult {
  switch (event.type) {
    case 'collected':
      return {
        ...file,
        tests: event.tests.map((test) => ({ ...test, status: 'waiting', failures: [], logs: [] })),
      };
    case 'started':
      return updateTest(file, event.index, { status: 'running' });
    case 'finished':
      return updateTest(file, event.index, { status: event.status, failures: event.failures });
    case 'error':
      return { ...file, errors: [...file.errors, event.failure].slice(0, ERROR_LIMIT) };
    case 'done':
      return skipUnfinished(file);
  }
}

export function applyLog(file: FileResult, text: string): FileResult {
  const index = runningIndex(file);
  const logs = file.tests[index]?.logs;
  if (!logs || logs.length >= LOG_LIMIT) return file;
  return updateTest(file, index, { logs: [...logs, text.slice(0, LOG_LENGTH)] });
}

/** Ends a file that can't go on. The test that was running takes the blame. */
export function abandon(file: FileResult, { message, path, line }: Problem): FileResult {
  const index = runningIndex(file);
  const testLine = file.tests[index]?.line;
  const places = path ? [{ path, line: line ?? 1 }] : [];
  if (testLine && path !== file.path) places.push({ path: file.path, line: testLine });
  const failure = { message, places };
  const blamed = applyEvent(
    file,
    index < 0
      ? { type: 'error', failure }
      : { type: 'finished', index, status: 'failed', failures: [failure] },
  );
  return skipUnfinished(blamed);
}

export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
  errors: number;
  total: number;
}

export function tally(files: FileResult[]): Tally {
  const tests = files.flatMap((file) => file.tests);
  const count = (status: TestStatus): number => tests.filter((t) => t.status === status).length;
  return {
    passed: count('passed'),
    failed: count('failed'),
    skipped: count('skipped'),
    errors: files.flatMap((file) => file.errors).length,
    total: tests.length,
  };
}

/** Whether there are tests, every one of them ran and passed, and nothing else went wrong. */
export function allPassed(files: FileResult[]): boolean {
  const { passed, errors, total } = tally(files);
  return total > 0 && passed === total && errors === 0;
}

export function hasFailures(files: FileResult[]): boolean {
  const { failed, errors } = tally(files);
  return failed + errors > 0;
}
