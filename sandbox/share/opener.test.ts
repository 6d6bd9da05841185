// @vitest-environment jsdom
import { afterEach, expect, test, vi } from 'vitest';
import { compile } from '../compile';
import { Session } from '../session/session';
import { listDrafts } from './draft-format';
import { encodeLink } from './link-format';
import { openerOf } from './opener';

const steps = vi.hoisted(() => []);

vi.mock('../session/compiler', () => ({
  loadCompiler: async () => ({
    library: {},
    compile(files, library) {
      steps.push(`compile, with ${listDrafts('demo')[0]?.draft.files['/App.tsx']} saved`);
      return compile(files, library);
    },
  }),
}));

const snapshot = 'abcdef';

/** A recipe that is in view, at this address. */
async function visit(fragment = '') {
  history.replaceState(null, '', `/recipes/demo/${fragment}`);
  const files = { '/App.tsx': 'original' };
  const session = new Session({
    id: 'demo',
    paths: ['/App.tsx'],
    activePath: '/App.tsx',
    strictMode: false,
    exercise: false,
    fetchProject: async () => ({ files, snapshot, recorded: true, ...compile(files, {}) }),
  });
  session.runner.previews.run = ({ modules }, { strictMode }) =>
    steps.push(`run ${/\w+$/.exec(modules['/App.tsx'])}${strictMode ? ' in StrictMode' : ''}`);
  session.runner.start();
  await openerOf(session).readyToEdit();
  await session.loadLibrary();
  await vi.waitFor(() => expect(steps.at(-1)).toMatch(/^run/));
  return session;
}

afterEach(() => {
  steps.length = 0;
  localStorage.clear();
  sessionStorage.clear();
});

test('a keystroke is saved, compiled once and run, before the call returns', async () => {
  const { workspace } = await visit();
  workspace.edit('/App.tsx', 'typed');
  const expected = ['run original', 'compile, with typed saved', 'run typed'];
  expect(steps).toEqual(expected);
  await new Promise((resolve) => setImmediate(resolve));
  expect(steps).toEqual(expected);
});

test('opening a link compiles and runs once, and never runs the original', async () => {
  const session = await visit(
    encodeLink({ snapshot, files: { '/App.tsx': 'sent' }, strictMode: true }),
  );
  await openerOf(session).settled();
  expect(steps).toEqual(['compile, with undefined saved', 'run sent in StrictMode']);
});

test('Reset and its Undo run once each', async () => {
  const session = await visit();
  session.workspace.edit('/App.tsx', 'typed');
  steps.length = 0;
  session.reset();
  session.undoReset();
  expect(steps).toEqual(['run original', 'compile, with typed saved', 'run typed']);
});
