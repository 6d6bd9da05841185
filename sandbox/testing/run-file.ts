import { cleanup } from '@testing-library/react';
import {
  afterEach,
  startTests,
  type Suite,
  type Task,
  type Test,
  type VitestRunnerConfig,
} from '@vitest/runner';
import { getTests } from '@vitest/runner/utils';
import { processError } from '@vitest/utils/error';
import { parseSingleStack } from '@vitest/utils/source-map';
import { setSafeTimers } from '@vitest/utils/timers';
import { clip } from '../frame/inspect';
import { sourceUrl } from '../frame/locate';
import { FAILURE_LIMIT, TEST_LIMIT, TEXT_LIMIT, type Failure, type TestEvent } from './events';
import { checkAssertionCount, resetAssertionCount } from './expect';
import { toFailure } from './failure';
import { nextTask } from './next-task';
import { watchStrayErrors } from './stray-errors';
import { vi } from './vi';

const config: VitestRunnerConfig = {
  root: '/',
  name: undefined,
  setupFiles: [],
  passWithNoTests: false,
  testNamePattern: undefined,
  allowOnly: true,
  sequence: { seed: 0, hooks: 'stack', setupFiles: 'list' },
  chaiConfig: undefined,
  maxConcurrency: 5,
  testTimeout: 5000,
  hookTimeout: 5000,
  retry: 0,
  includeTaskLocation: true,
  tags: [],
  tagsFilter: undefined,
  strictTags: false,
};

/** Does what test/setup.ts does under Node. */
function setUp(): void {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  afterEach(() => {
    try {
      cleanup();
    } finally {
      vi.useRealTimers();
      vi.restoreAllMocks();
      vi.unstubAllGlobals();
    }
  });
}

/** The runner finds a test's line by looking for its file's name, as it parses it, in a stack. */
function nameInStacks(path: string): string {
  const stack = String((0, eval)(`new Error().stack\n//# sourceURL=${sourceUrl(path)}`));
  return stack.split('\n').map(parseSingleStack).find(Boolean)?.file ?? path;
}

function suiteNames(suite: Suite | undefined): string[] {
  return suite ? [...suiteNames(suite.suite), suite.name] : [];
}

export interface FileRun {
  path: string;
  /** Evaluates the test file. */
  load: () => unknown;
  report: (event: TestEvent) => void;
}

/** Runs one test file with Vitest's runner. It needs a frame to itself. */
export async function runFile({ path, load, report }: FileRun): Promise<void> {
  setSafeTimers();
  // Matchers and React put many frames between an error and the line that caused it.
  Error.stackTraceLimit = 100;

  const filepath = nameInStacks(path);
  let tests: Test[] = [];
  const failuresOf = ({ result }: Task): Failure[] =>
    (result?.errors ?? [])
      .slice(0, FAILURE_LIMIT)
      .map((error) =>
        toFailure({ ...error, message: String(error.message).replace(filepath, () => path) }),
      );

  const flushStrayErrors = watchStrayErrors((failure) => report({ type: 'error', failure }));

  function reportSuite(suite: Suite): void {
    for (const failure of failuresOf(suite)) report({ type: 'error', failure });
    for (const task of suite.tasks) if (task.type === 'suite') reportSuite(task);
  }

  const files = await startTests([filepath], {
    config,
    importFile() {
      setUp();
      return load();
    },
    onCollected(collected) {
      tests = getTests(collected);
      if (tests.length > TEST_LIMIT)
        throw new Error(`A file can have ${TEST_LIMIT} tests at most.`);
      report({
        type: 'collected',
        tests: tests.map(({ name, suite, location }) => ({
          name: clip(name, TEXT_LIMIT),
          suite: clip(suiteNames(suite).join(' › '), TEXT_LIMIT),
          line: location?.line,
        })),
      });
    },
    async onBeforeRunTask(test) {
      if (test.mode === 'skip' || test.mode === 'todo') return;
      // Without a break, the loop guard would take a long file for one endless task.
      await nextTask();
      resetAssertionCount();
      report({ type: 'started', index: tests.indexOf(test) });
    },
    onAfterTryTask: checkAssertionCount,
    onAfterRunTask(test) {
      const { state } = test.result ?? {};
      const status = state === 'pass' ? 'passed' : state === 'fail' ? 'failed' : 'skipped';
      report({ type: 'finished', index: tests.indexOf(test), status, failures: failuresOf(test) });
    },
  }).catch((error: unknown) => {
    report({ type: 'error', failure: toFailure(processError(error)) });
    return [];
  });

  files.forEach(reportSuite);
  await flushStrayErrors();
  report({ type: 'done' });
}
