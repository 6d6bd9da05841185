import { describe, expect, it } from 'vitest';
import { everything } from '../checks';
import { tempFolder } from '../temp-folder';
import { describeSelection } from './describe';
import { isPicked } from './is-picked';
import { planFor } from './plan';
import { readProject } from './project';
import { select } from './select';

const PANELS = 'components/workbench/panels';
const PAGE = 'content/hooks/use-a/page.mdx';

const FILES = {
  'hooks/index.ts': "export * from './useA';\nexport * from './useB';\nexport * from './useC';",
  'hooks/useA.ts': '',
  'hooks/useB.ts': "import { useA } from './useA';",
  'hooks/useC.ts': "import type { A } from './useA';",
  'hooks/useSite.ts': '',
  'hooks/useA.test.ts': "import { useA } from './useA';",
  'hooks/useB.test.ts': "import { useB } from './useB';",
  'hooks/useC.test.ts': "import { useC } from './useC';",
  'test/hooks/all.test.ts': "import * as hooks from 'hookbook';",
  'test/types/a.test-d.ts': "import { useA } from '@/hooks/useA';",
  'test/setup.ts': '',
  'lib/pages.ts': "import fs from 'node:fs';\nfs.readdirSync('content');",
  'lib/pages.test.ts': "import './pages';",
  [PAGE]: '<Recipe id="a-demo" title="A > B" panel="network">',
  'content/hooks/use-a/a-demo/App.tsx': "import { useA } from '@/hooks/useA';",
  'content/patterns/mix/page.mdx': '<Recipe id="b-demo"> <Recipe id="c-demo">',
  'content/patterns/mix/b-demo/App.tsx': "import { useB } from '@/hooks/useB';",
  'content/patterns/mix/c-demo/App.tsx': "import { useC } from '@/hooks/useC';",
  'components/site/Header.tsx':
    "import { useSite } from '@/hooks/useSite';\nimport '../workbench/panels/console/Lent';",
  [`${PANELS}/panelList.tsx`]: "import './network/Panel';",
  [`${PANELS}/network/Panel.tsx`]: "import '../console/Value';",
  [`${PANELS}/console/Value.tsx`]: '',
  [`${PANELS}/console/Lent.tsx`]: '',
  'sandbox/host/frame.ts': '',
  'e2e/support/scratch.ts': "export const ID = 'c-demo';",
  'e2e/site/scratch.spec.ts': "import '../support/scratch';",
  'e2e/site/constant.spec.ts': "const EDIT = ['useA.ts', 'step = 1'];\ntest('constant', () => {});",
  'e2e/site/tools.spec.ts': `import { Network } from 'drivers';
test('offline', () => recipe.network.setOffline(true));
test('logs', () => recipe.logs());
test('borrows', () => open('a-demo'));
test('similar', () => open('useAb', 'a-demo-two'));`,
  'e2e/sharing/old-links.spec.ts': '',
};

const test = (spec, title, line = 1) => ({
  spec: `e2e/${spec}.spec.ts`,
  line,
  titles: [title],
  project: 'site',
});
const BROWSER_TESTS = [
  test('hooks/use-a', 'a-demo'),
  test('patterns/mix', 'b-demo'),
  test('patterns/mix', 'c-demo'),
  test('site/sweep', '/hooks/use-a/'),
  test('site/sweep', '/hooks/use-ab/'),
  test('site/sweep', '/patterns/mix/'),
  test('site/sweep', '@catalogue'),
  test('site/claims', 'claims'),
  test('site/scratch', 'scratch'),
  test('site/constant', 'constant', 2),
  ...['offline', 'logs', 'borrows', 'similar'].map((it, at) => test('site/tools', it, at + 2)),
  test('sharing/old-links', 'old links'),
];

function after(files, before = FILES) {
  const project = readProject(tempFolder(FILES), Object.keys(FILES));
  const changes = { base: 'main', files, before: (file) => before[file] };
  const selection = select(changes, project);
  const plan = planFor(selection, files, project);
  const { unit, browser } = selection;
  return {
    plan,
    printed: describeSelection(changes, selection),
    steps: [...plan.checks.flat(), ...plan.browser].map(({ name }) => name),
    unit,
    browser: Array.isArray(browser)
      ? BROWSER_TESTS.filter((it) => isPicked(it, browser)).map(({ titles }) => titles[0])
      : browser,
  };
}

describe('a hook', () => {
  it('runs its tests, and those of the hooks and recipes that are built from it', () => {
    const { unit, browser, steps } = after(['hooks/useA.ts']);
    expect(unit.sort()).toEqual([
      'hooks/useA.test.ts',
      'hooks/useB.test.ts',
      'test/hooks/all.test.ts',
    ]);
    expect(browser).toEqual(['a-demo', 'b-demo', '/hooks/use-a/', '/patterns/mix/', '@catalogue']);
    expect(steps).toEqual(
      expect.arrayContaining([
        'build',
        'types',
        'lint',
        'format',
        'code blocks',
        'package',
        'type tests',
      ]),
    );
  });

  it('leaves out the tests that are named after other hooks, unless more has changed', () => {
    const filterOf = (files) =>
      after(files)
        .plan.checks.flat()
        .find(({ name }) => name === 'unit tests')
        .command.find((word) => word.startsWith('--testNamePattern='));
    const pattern = new RegExp(filterOf(['hooks/useA.ts']).replace(/^.*?=/, ''));
    const titles = [
      'useA holds',
      'useB holds',
      'useC holds',
      'useCart holds',
      'the index has useC',
    ];
    expect(titles.filter((title) => !pattern.test(title))).toEqual(['useC holds']);
    expect(filterOf(['hooks/useA.ts', 'test/hooks/all.test.ts'])).toBeUndefined();
  });

  it('runs a test of the site that quotes text which the hook has lost', () => {
    const before = { 'hooks/useA.ts': 'const step = 1;' };
    expect(after(['hooks/useA.ts'], before).browser).toContain('constant');
    expect(after(['hooks/useC.ts'], { 'hooks/useC.ts': 'step = 1' }).browser).not.toContain(
      'constant',
    );
  });

  it('runs every browser test when the site uses it on any page', () => {
    expect(after(['hooks/useSite.ts']).printed).toContain(
      'Browser tests: all, because components/site/Header.tsx uses hooks/useSite.ts',
    );
  });
});

describe('a page', () => {
  it('runs its claims, sweep and code blocks, the link check, and the tests that read pages', () => {
    const { unit, browser, plan } = after([PAGE]);
    expect(unit).toEqual(['lib/pages.test.ts']);
    expect(browser).toEqual(['a-demo', '/hooks/use-a/', '@catalogue', 'claims']);
    expect(
      plan.checks
        .flat()
        .find(({ name }) => name === 'code blocks')
        .command.at(-1),
    ).toBe(PAGE);
  });

  it('runs the tests that borrow a recipe, when its attributes or its files change', () => {
    expect(after([PAGE], { [PAGE]: '<Recipe id="a-demo" title="A > B">' }).browser).toContain(
      'borrows',
    );
    expect(after(['content/patterns/mix/c-demo/App.tsx']).browser).toEqual([
      'c-demo',
      '/patterns/mix/',
      '@catalogue',
      'scratch',
    ]);
  });

  it('is given to no step by name once it is deleted, but its links are checked', () => {
    const { browser, plan } = after(['content/guides/gone/page.mdx']);
    expect(browser).toEqual(['@catalogue', 'claims']);
    expect(JSON.stringify(plan.checks)).not.toContain('guides/gone');
  });
});

describe('a panel', () => {
  it('runs the tests that use it, and the sweep of a page that starts with it open', () => {
    expect(after([`${PANELS}/network/Panel.tsx`]).browser).toEqual(['/hooks/use-a/', 'offline']);
  });

  it('also runs the tests of whatever it lends a file to', () => {
    expect(after([`${PANELS}/console/Value.tsx`]).browser).toEqual([
      '/hooks/use-a/',
      'offline',
      'logs',
    ]);
    expect(after([`${PANELS}/console/Lent.tsx`]).browser).toHaveProperty('all');
  });
});

it('runs a changed spec, and the specs that import a changed helper', () => {
  expect(after(['e2e/site/constant.spec.ts']).browser).toEqual(['claims', 'constant']);
  const { browser, steps } = after(['e2e/support/scratch.ts']);
  expect(browser).toEqual(['scratch']);
  expect(steps).toContain('driver types');
});

it('needs no build or browser for a unit test of the site, or for the docs', () => {
  expect(after(['lib/pages.test.ts']).steps).toEqual(['unit tests', 'lint', 'format', 'dead code']);
  expect(after(['docs/gone.md']).steps).toEqual([]);
  expect(after([]).steps).toEqual([]);
});

it('tries old links for a snapshot alone, and adds nothing for one that comes with a hook', () => {
  expect(after(['snapshots/1.json'])).toMatchObject({ unit: [], browser: ['old links'] });
  const { unit, browser, steps } = after(['hooks/useA.ts']);
  expect(after(['hooks/useA.ts', 'snapshots/1.json'])).toMatchObject({ unit, browser, steps });
});

describe('where it can’t tell', () => {
  it.each([
    'package-lock.json',
    'vitest.config.ts',
    'scripts/build/site.ts',
    'new/file.ts',
    'content/stray.txt',
  ])('runs everything for %s', (file) => {
    const { plan, printed } = after(['hooks/useA.ts', file]);
    expect(plan).toEqual(everything());
    expect(printed).toContain(`Everything runs, because ${file}`);
  });

  it.each([
    'sandbox/host/frame.ts',
    `${PANELS}/panelList.tsx`,
    `${PANELS}/new/Panel.tsx`,
    'e2e/support/gone.ts',
  ])('runs every browser test for %s', (file) =>
    expect(after([file]).plan.browser).toEqual(everything().browser),
  );

  it.each(['test/setup.ts', 'hooks/gone.fake.ts'])('runs every unit test for %s', (file) => {
    expect(after([file]).unit.all).toContain(file);
  });
});
