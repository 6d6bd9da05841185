import { hookSlug } from '../../../lib/catalogue/hook-slug';
import { isPublicHook } from '../../../sandbox/project';
import { featuresUsing, type Feature } from './features';
import type { Changes } from './git';
import type { Pick } from './is-picked';
import { testsMentioning } from './mentions';
import { filesMatching, withImporters, type Project } from './project';
import { FIXTURE, PAGE, RECIPE_FILE, recipeTags, SPEC, UNIT_TEST, wholeName } from './names';
import type { Some } from './some';

const siteSpec = (name: string): Pick => ({ spec: `e2e/site/${name}.spec.ts` });
const CLAIMS_CHECK = siteSpec('claims');

/** The tests of what is made from the whole catalogue, such as the map and the indexes. */
const CATALOGUE_TESTS: Pick[] = [
  ...['gallery', 'map', 'search'].map(siteSpec),
  { title: '@catalogue' },
];
/** The same, for what depends on the pages' own text. */
const PAGE_TESTS: Pick[] = [CLAIMS_CHECK, ...['link-previews', 'navigation'].map(siteSpec)];

/** The browser tests that a change to one file can affect. It is not for the build's scripts. */
export function browserTestsFor(file: string, project: Project, changes: Changes): Some<Pick> {
  if (file.startsWith('hooks/')) return forHook(file, project, changes.before(file));
  if (PAGE.test(file)) return forPage(file, project, changes.before(file));
  if (RECIPE_FILE.test(file)) return forRecipeFile(file, project);
  if (file.startsWith('e2e/')) return forTestCode(file, project);
  if (/^(test|scripts|bench)\//.test(file) || UNIT_TEST.test(file)) {
    // No page runs these, but the Tests tab names some of them.
    return [...specsImporting([file], project), ...testsMentioning(project, wholeName(file))];
  }
  return forSiteCode([file], project, file);
}

function forHook(file: string, project: Project, before: string | undefined): Some<Pick> {
  const inLibrary = (name: string): boolean => /^(hooks|content)\//.test(name);
  // The index follows the hooks' own files, which say more exactly what has changed.
  const reached = file === 'hooks/index.ts' ? [] : withImporters(project, [file], inLibrary);
  const users = reached.filter((name) => !inLibrary(name) && !name.startsWith('test/'));
  const ofSite = forSiteCode(users, project, file);
  if ('all' in ofSite) return ofSite;

  const names = reached
    .flatMap((name) => /^hooks\/(\w+)\./.exec(name)?.[1] ?? [])
    .filter(isPublicHook);
  return [
    ...ofSite,
    ...CATALOGUE_TESTS,
    ...[...new Set(names)].flatMap((name) => [
      { title: name },
      { title: `/hooks/${hookSlug(name)}/` },
    ]),
    ...testsQuotingLostText(file, project, before ?? ''),
    ...reached.flatMap(recipeAndItsPage),
  ];
}

/**
 * Tests of the editor and the panels use a hook as a sample, and edit its text. The hook's own tests
 * cover what it does, so these run only when they quote text that the change has removed.
 */
function testsQuotingLostText(file: string, project: Project, before: string): Pick[] {
  const name = /^hooks\/([^.]+)/.exec(file)?.[1] ?? file;
  const now = project.files.get(file) ?? '';
  return filesMatching(project, SPEC, wholeName(name)).flatMap((spec) =>
    [...(project.files.get(spec) ?? '').matchAll(/(['"])(.+?)\1/g)]
      .filter(([, , text = '']) => before.includes(text) && !now.includes(text))
      .flatMap(([quoted]) => testsMentioning(project, wholeName(quoted)))
      .filter((pick) => pick.spec === spec),
  );
}

/** A recipe's claims and exercise, and the sweep of its page. */
function recipeAndItsPage(file: string): Pick[] {
  const [, page, id] = RECIPE_FILE.exec(file) ?? [];
  return id ? [{ title: id }, { title: `/${page}/` }] : [];
}

function forRecipeFile(file: string, project: Project): Pick[] {
  const reached = withImporters(project, [file]);
  const ids = reached.flatMap((name) => RECIPE_FILE.exec(name)?.[2] ?? []);
  return [
    ...CATALOGUE_TESTS,
    ...reached.flatMap(recipeAndItsPage),
    ...[...new Set(ids)].flatMap((id) => testsBorrowing(id, project)),
  ];
}

/** Tests of the site open real recipes, some by way of a helper. */
function testsBorrowing(id: string, project: Project): Pick[] {
  const helpers = filesMatching(project, /^e2e\/support\//, wholeName(id));
  return [...testsMentioning(project, wholeName(id)), ...specsImporting(helpers, project)];
}

function forPage(file: string, project: Project, before: string | undefined): Pick[] {
  const [, page, slug] = PAGE.exec(file) ?? [];
  const now = recipeTags(project.files.get(file) ?? '');
  const altered = recipeTags(before ?? '').filter(({ tag }) => !now.some((it) => it.tag === tag));
  return [
    ...CATALOGUE_TESTS,
    ...PAGE_TESTS,
    { spec: `e2e/${page}.spec.ts` },
    { title: `/${page}/` },
    ...[`/${page}/`, `'${slug}'`].flatMap((name) => testsMentioning(project, wholeName(name))),
    ...altered.flatMap(({ id }) => testsBorrowing(id, project)),
  ];
}

function forTestCode(file: string, project: Project): Some<Pick> {
  // Other commands run these two folders, and only the type checker reads the rest.
  if (/^e2e\/(audit|subpath)\//.test(file) || /(tsconfig\.json|\.d\.ts)$/.test(file)) return [];
  if (SPEC.test(file)) return [{ spec: file }, CLAIMS_CHECK];
  if (!project.importers.has(file)) return { all: `no import shows which tests use ${file}` };
  return specsImporting([file], project);
}

function specsImporting(files: string[], project: Project): Pick[] {
  return withImporters(project, files).flatMap((spec) => (SPEC.test(spec) ? { spec } : []));
}

/** `files` are outside the library and the content. Each is `cause` itself, or imports it. */
function forSiteCode(files: string[], project: Project, cause: string): Some<Pick> {
  const picks: Pick[] = [];
  for (const file of files.filter((name) => !UNIT_TEST.test(name))) {
    const features = featuresUsing(file, project);
    if (features) picks.push(...features.flatMap((feature) => forFeature(feature, project)));
    // A spec bundles the fixture that has its name.
    else if (FIXTURE.test(file)) picks.push({ spec: file.replace(FIXTURE, '.spec.ts') });
    else if (file === cause) return { all: `${file} may matter on any page` };
    else return { all: `${file} uses ${cause}, and may matter on any page` };
  }
  return picks;
}

function forFeature({ used, panel }: Feature, project: Project): Pick[] {
  const pages = panel ? filesMatching(project, PAGE, new RegExp(`panel="${panel}"`)) : [];
  // A claim uses a panel in the same way when it runs again with the Inspector on.
  const once = (pick: Pick): Pick => ({ ...pick, project: 'site' });
  return [
    ...(used ? testsMentioning(project, used).map(once) : []),
    // The claims cover each recipe that starts with the panel open. One page shows that it starts.
    ...pages
      .slice(0, 1)
      .map((file) => ({ ...siteSpec('sweep'), title: `/${PAGE.exec(file)?.[1]}/` })),
  ];
}
