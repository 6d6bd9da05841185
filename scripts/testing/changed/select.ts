import { browserTestsFor } from './browser-tests';
import type { Changes } from './git';
import type { Pick } from './is-picked';
import { PAGE, RECIPE_FILE, UNIT_TEST } from './names';
import type { Project } from './project';
import { join, type Some } from './some';
import { unitTestsFor } from './unit-tests';

/** The tests to run, or the reason to run every step in full. */
export type Selection = { unit: Some<string>; browser: Some<Pick> } | { all: string };

/** No test reads these. */
const PROSE = /^(docs\/|\.github\/|\.ci\/|LICENSE$|[^/]+\.md$)/;

/** Commands that the build does not use. */
const OTHER_COMMANDS =
  /^(bench\/|scripts\/(package|scaffold|subpath)\/|scripts\/(bench|dev|exports|format|new|snapshot|start|test-\w+|check-\w+)\.ts$)/;

const SOURCE = /^(app|cli|components|e2e|hooks|lib|public|sandbox|test)\//;

/** A new snapshot comes with each change to a hook or a recipe, whose own tests are enough. */
const SNAPSHOT = /^snapshots\//;
const OLD_LINKS = 'e2e/sharing/old-links.spec.ts';

/** Chooses the tests that the changes can affect. Where it can't tell, it chooses more. */
export function select(changes: Changes, project: Project): Selection {
  const files = changes.files.filter((file) => !PROSE.test(file) && !SNAPSHOT.test(file));
  const known = [SOURCE, PAGE, RECIPE_FILE, UNIT_TEST, OTHER_COMMANDS];
  const unknown = files.find((file) => !known.some((kind) => kind.test(file)));
  if (unknown) return { all: `${unknown} may affect any step` };

  const browser = files.map((file) => browserTestsFor(file, project, changes));
  const snapshotAlone =
    changes.files.some((file) => SNAPSHOT.test(file)) &&
    !files.some((file) => /^(hooks|content)\//.test(file));
  if (snapshotAlone && project.files.has(OLD_LINKS)) browser.push([{ spec: OLD_LINKS }]);

  return { unit: join(files.map((file) => unitTestsFor(file, project))), browser: join(browser) };
}
