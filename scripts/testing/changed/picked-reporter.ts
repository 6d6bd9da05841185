import path from 'node:path';
import type { FullConfig, Reporter, Suite, TestRun } from '@playwright/test/reporter';
import { ROOT } from '../../support/commands';
import { isPicked, type Pick } from './is-picked';

/**
 * Leaves out the tests that `HOOKBOOK_PICKS` does not pick. Playwright's own filters can't do this:
 * a test must pass both those for files and those for titles.
 */
export default class PickedReporter implements Reporter {
  async preprocess(run: { config: FullConfig; suite: Suite; testRun: TestRun }): Promise<void> {
    const picks = JSON.parse(process.env.HOOKBOOK_PICKS ?? '') as Pick[];
    for (const test of run.suite.allTests()) {
      const spec = path.relative(ROOT, test.location.file).replaceAll('\\', '/');
      // A title path starts with the root, the project and the file.
      const titles = [...test.titlePath().slice(3), ...test.tags];
      const [, project = ''] = test.titlePath();
      if (!isPicked({ spec, line: test.location.line, titles, project }, picks))
        run.testRun.exclude(test);
    }
  }

  printsToStdio(): boolean {
    return false;
  }
}
