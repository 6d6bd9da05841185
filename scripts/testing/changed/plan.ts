import {
  browser,
  build,
  codeBlocks,
  everything,
  FIXED_CHECKS,
  format,
  lint,
  types,
  unit,
  type Plan,
} from '../checks';
import type { Step } from '../steps';
import type { Pick } from './is-picked';
import { CODE, PAGE, UNIT_TEST } from './names';
import { withImporters, type Project } from './project';
import type { Selection } from './select';
import type { Some } from './some';
import { unaffectedHooks } from './unit-tests';

/** Turns a selection of tests into steps, and adds the other checks that read the changed files. */
export function planFor(selection: Selection, changed: string[], project: Project): Plan {
  if ('all' in selection) return everything();

  const present = changed.filter((file) => project.files.has(file));
  const reached = withImporters(project, changed);
  // Nothing shows what imported a file that has gone.
  const lost = changed.some((file) => !project.files.has(file) && CODE.test(file));
  const inBrowser = browserSteps(selection.browser);
  const typed = changed.some(isTyped);

  const others = [
    ...unitSteps(selection.unit, unaffectedHooks(changed, project)),
    ...lintSteps(present, project),
    ...(present.length ? [format('--ignore-unknown', ...present)] : []),
    ...codeBlockSteps(changed, reached, project),
    ...FIXED_CHECKS.filter(({ reads }) => lost || reached.some((file) => reads.test(file))),
  ];
  const first = typed ? [build, types] : inBrowser.length ? [build] : [];
  return { checks: [first, ...others.map((step) => [step])], browser: inBrowser };
}

/** Whether the main `tsc` may read it. */
function isTyped(file: string): boolean {
  if (/^(e2e|test|snapshots)\//.test(file) || UNIT_TEST.test(file)) return false;
  return CODE.test(file) || file.endsWith('.json');
}

function unitSteps(tests: Some<string>, unaffected: string[]): Step[] {
  if ('all' in tests) return [unit()];
  const filter = unaffected.length
    ? [`--testNamePattern=^(?!\\s*(${unaffected.join('|')})\\b)`]
    : [];
  return tests.length ? [unit(...filter, ...tests)] : [];
}

function browserSteps(picks: Some<Pick>): Step[] {
  if ('all' in picks) return [browser()];
  if (!picks.length) return [];
  // A spec that was deleted, or that has no test yet, picks nothing.
  const step = browser(
    '--pass-with-no-tests',
    '--reporter=dot,./scripts/testing/changed/picked-reporter.ts',
  );
  return [{ ...step, env: { HOOKBOOK_PICKS: JSON.stringify(picks) } }];
}

function lintSteps(present: string[], project: Project): Step[] {
  const code = present.filter((file) => CODE.test(file));
  // Build code that reaches a page is reported in the page's file. Hooks can't import any.
  const reached = withImporters(project, code, (file) => !file.startsWith('hooks/'));
  const files = reached.filter(
    (file) => code.includes(file) || /^(app|components|lib\/browser)\//.test(file),
  );
  return files.length ? [lint('--no-warn-ignored', ...files)] : [];
}

function codeBlockSteps(changed: string[], reached: string[], project: Project): Step[] {
  // Any block may import a hook.
  if (reached.some((file) => file.startsWith('hooks/') || file === 'scripts/check-snippets.ts')) {
    return [codeBlocks()];
  }
  // A block may also import a file of a recipe beside it.
  const pages = changed
    .map((file) => `${file.split('/').slice(0, 3).join('/')}/page.mdx`)
    .filter((file) => PAGE.test(file) && project.files.has(file));
  return pages.length ? [codeBlocks(...new Set(pages))] : [];
}
