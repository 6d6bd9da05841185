// @vitest-environment jsdom
import { DecompressionStream } from 'node:stream/web';
import { deflateSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { PLAYGROUND_FILES } from '@/lib/browser/playground/original';
import { getSnapshots, getSources } from '@/lib/snapshots';
import { FROZEN, Release } from '@/test/support/future-site';
import { compile } from '../../compile';
import { withChanges } from '../../project';
import { makeLink } from '../make-link';
import { readLink } from '../read-link';
import { libraryIn, recipeIn } from '../snapshots';
import { findOriginal } from './find-original';

const FORM = FROZEN.recipe;
const EXERCISE = 'late-ticket-total';
const first = Release.first();
let fetched;

/** Puts a release on the network, and gives one of its examples. */
function visit(release, id) {
  const assets = release.assets();
  fetched = [];
  globalThis.hookbookDownloads.clear();
  vi.stubGlobal('fetch', async (url) => {
    const name = url.replace(/^\/sandbox\/|\?.*/g, '');
    fetched.push(name);
    return new Response(assets[name], { status: name in assets ? 200 : 404 });
  });
  const project = release.project(id, id === 'playground' ? PLAYGROUND_FILES : undefined);
  return { id, exercise: id === EXERCISE, project };
}

/** Every file that runs when this release opens a link. */
async function run(release, id, fragment) {
  const link = await readLink(visit(release, id), fragment);
  if ('fault' in link) return link;
  const files = withChanges(link.original.files, link.changes);
  const library = { ...release.library, ...link.original.past?.library };
  const built = compile(files, library);
  expect(built.problem).toBeUndefined();
  const used = Object.keys(built.bundle.modules).map((path) => [
    path,
    files[path] ?? library[path],
  ]);
  return { ...link, used: Object.fromEntries(used) };
}

function copy(release, id, changes) {
  const { project } = visit(release, id);
  return makeLink(project, { original: project, changes }, false);
}

const byScript = (files) =>
  `#code=${deflateSync(JSON.stringify({ files })).toString('base64url')}.v1`;
const marked = (text) => `${text}// Edited\n`;
const using = (name) => `import { ${name} } from 'hookbook';\nexport default () => ${name}.name;`;

beforeEach(async () => {
  vi.stubGlobal('Blob', (await import('node:buffer')).Blob);
  vi.stubGlobal('DecompressionStream', DecompressionStream);
});
afterEach(() => vi.unstubAllGlobals());

describe.each(Object.entries(FROZEN.links))('the frozen link of %s', (_, link) => {
  test('runs the same files after a helper’s exports have changed and another has gone', async () => {
    const then = await run(first, FORM, link);
    expect(then.original.past).toBeUndefined();
    expect(then.used['/hooks/useForm.ts']).toContain('Edited useForm');

    const later = first.withOtherFormHelpers();
    const now = await run(later, FORM, link);
    expect(now.used).toEqual(then.used);
    expect(now.changes).toEqual(then.changes);
    expect(now.name).toBe(then.name);
  });

  test('runs the same files after the recipe has been rewritten, recorded or not', async () => {
    const { used } = await run(first, FORM, link);
    const rewritten = {
      [`/recipes/${FORM}/App.tsx`]: 'export default () => null;',
      [`/recipes/${FORM}/Field.tsx`]: null,
      '/hooks/useForm.ts': null,
    };
    expect((await run(first.next(rewritten), FORM, link)).used).toEqual(used);
    expect((await run(first.next(rewritten, false), FORM, link)).used).toEqual(used);
  });

  test('opens on today’s files, and fetches no old one, if it uses nothing that changed', async () => {
    const { original } = await run(first.next({ '/hooks/useToggle.ts': marked }), FORM, link);
    expect(original.past).toBeUndefined();
    expect(fetched.toSorted()).toEqual(['library.json', 'snapshots.json']);
  });

  test('is still short when it is copied again later, and opens later still', async () => {
    const later = first.withOtherFormHelpers();
    const opened = await run(later, FORM, link);
    const again = await makeLink(later.project(FORM), opened, false);
    expect(again.length).toBeLessThan(200);
    const { used } = await run(later.next({ '/hooks/useLatest.ts': marked }), FORM, again);
    expect(used).toEqual(opened.used);
  });
});

test.each(Object.entries(FROZEN.drafts))(
  'the frozen draft %s finds its helpers',
  async (_, text) => {
    const { files, snapshot } = JSON.parse(text);
    const { past } = await findOriginal(visit(first.withOtherFormHelpers(), FORM), files, snapshot);
    expect(past.library['/hooks/formState.ts']).toBe(first.library['/hooks/formState.ts']);
  },
);

test('a link of today’s release needs no index', async () => {
  await run(first, FORM, FROZEN.links['version 2']);
  expect(fetched).toEqual(['library.json']);
});

describe('a version 1 link that a script writes', () => {
  const later = first
    .withOtherFormHelpers()
    .next({ '/hooks/useNew.ts': 'export const useNew = 1;' });

  test.each(['playground', FORM])('gets today’s hooks in %s', async (id) => {
    for (const name of ['useForm', 'useNew']) {
      const { used } = await run(later, id, byScript({ '/App.tsx': using(name) }));
      expect(later.library).toMatchObject(libraryIn(used));
      expect(Object.keys(used)).toContain(`/hooks/${name}.ts`);
    }
  });

  test('gets the helpers of the release whose hook it edits', async () => {
    const files = { '/hooks/useForm.ts': marked(later.library['/hooks/useForm.ts']) };
    const { used } = await run(later, FORM, byScript(files));
    expect(used['/hooks/formState.ts']).toContain('useFields');
    const latest = later.next({
      '/hooks/useForm.ts': 'export const useForm = 1;',
      '/hooks/formState.ts': null,
    });
    expect((await run(latest, FORM, byScript(files))).used).toEqual(used);
  });

  test('still finds a hook that has been removed', async () => {
    const without = later.next({ '/hooks/useToggle.ts': null });
    const { used } = await run(without, 'playground', byScript({ '/App.tsx': using('useToggle') }));
    expect(used['/hooks/useToggle.ts']).toBe(first.library['/hooks/useToggle.ts']);
  });

  test('keeps the recipe’s own files and the private helpers that it imports', async () => {
    const changed = later.next({ [`/recipes/${FORM}/Field.tsx`]: marked });
    const app = marked(recipeIn(first.sources, FORM)['/App.tsx']);
    const { used } = await run(changed, FORM, byScript({ '/App.tsx': app }));
    expect(used['/Field.tsx']).not.toContain('// Edited');

    const code = `export { useFormStore as default } from '@/hooks/formState';`;
    const direct = await run(later, 'playground', byScript({ '/App.tsx': code }));
    expect(direct.used['/hooks/formState.ts']).toContain('useFormStore');
  });
});

test('an old attempt at an exercise has its own files, and today’s checks', async () => {
  const files = { '/App.tsx': marked(recipeIn(first.sources, EXERCISE)['/App.tsx']) };
  const links = [byScript(files), await copy(first, EXERCISE, files)];
  const later = first.next({
    [`/recipes/${EXERCISE}/App.tsx`]: (text) => `// Reworded\n${text}`,
    [`/recipes/${EXERCISE}/App.test.tsx`]: '// Stricter',
    [`/recipes/${EXERCISE}/more.test.tsx`]: '// New',
  });
  for (const link of links) {
    const { original, changes } = await run(later, EXERCISE, link);
    expect(withChanges(original.files, changes)).toEqual({
      ...files,
      '/App.test.tsx': '// Stricter',
      '/more.test.tsx': '// New',
    });
  }
});

test('a build that was never recorded carries files whole, and they open later', async () => {
  const unrecorded = first.next({ '/hooks/useForm.ts': (text) => `// Local\n${text}` }, false);
  const changes = { '/hooks/useForm.ts': marked(unrecorded.library['/hooks/useForm.ts']) };
  const link = await copy(unrecorded, FORM, changes);
  for (const release of [unrecorded, first, first.withOtherFormHelpers()]) {
    const { used } = await run(release, FORM, link);
    expect(used).toMatchObject({
      ...changes,
      '/hooks/formState.ts': first.library['/hooks/formState.ts'],
    });
  }
});

test('a change to files that the site doesn’t have yet is named as newer', async () => {
  const later = first.withOtherFormHelpers();
  const link = await copy(later, FORM, {
    '/hooks/useForm.ts': marked(later.library['/hooks/useForm.ts']),
  });
  expect((await run(first, FORM, link)).fault).toBe('newer');
});

test('a library from a later deployment is not taken for the page’s own', async () => {
  const { project } = visit(first, 'playground');
  const later = first.next({ '/hooks/useToggle.ts': (text) => `// Later\n${text}` });
  visit(later, 'playground');
  const changes = { '/hooks/useToggle.ts': marked(later.library['/hooks/useToggle.ts']) };
  const link = await makeLink(project, { original: project, changes }, false);
  expect((await run(later, 'playground', link)).changes).toEqual(changes);
});

test('rewriting one line of any file of the site gives a link of at most 300 characters', async () => {
  const today = new Release(getSources(), getSnapshots()).next({});
  const { project } = visit(today, 'playground');
  const line = `    const total = items.filter(Boolean).reduce((sum, { price }) => sum + price * 1.2, 0);`;
  for (const [key, text] of Object.entries(today.sources)) {
    const [, id = FORM, path] = /^(?:\/recipes\/([^/]+))?(.*)/.exec(key);
    const lines = text.split('\n');
    const changes = { [path]: lines.with(lines.length >> 1, line).join('\n') };
    const original = { ...project, files: key === path ? {} : { [path]: text } };
    const fragment = await makeLink(original, { original, changes }, true);
    expect(
      `https://docs.example.com/team/hookbook/recipes/${id}/${fragment}`.length,
      key,
    ).toBeLessThanOrEqual(300);
  }
});
