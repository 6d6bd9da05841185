import { loadCode } from '../download/load-code';
import { fetchLibrary } from './compiler';
import { Emitter } from './emitter';
import type { Session } from './session';
import { Store } from './store';
import { fetchAsset, fetchScript } from '../download/assets';
import type { Files } from '../project';
import { allPassed, skipUnfinished, type FileResult } from '../testing/results';
import type { TestIndex } from '../testing/test-index';

/** Judges the files after their tests have run. Its result is listed with theirs, and counts. */
export type Check = (files: Files) => Promise<FileResult>;

export interface TestRun {
  /** The files as they were when the run started. */
  files: Files;
  results: FileResult[];
  /** Every test and check ran, and passed. */
  passed: boolean;
}

interface TestRunnerState {
  status: 'idle' | 'running' | 'done' | 'stopped';
  results: FileResult[];
  /** The code has been edited since the run started. */
  outdated: boolean;
  /** Test files that the page leaves out. `null` until `prepare` has succeeded. */
  nodeOnly: string[] | null;
  loadError: string | null;
}

async function readTodays(paths: string[]): Promise<Files> {
  const [hooks, tests] = await Promise.all([
    fetchLibrary('library'),
    fetchLibrary('library-tests'),
  ]);
  return Object.fromEntries(
    paths.map((path) => [path, hooks.files[path] ?? tests.files[path] ?? '']),
  );
}

/** Runs the tests of one recipe or of the playground, and keeps the results. */
export class TestRunner extends Store<TestRunnerState> {
  /** A run has come to its end without being stopped. */
  readonly finishes = new Emitter<[run: TestRun]>();
  private readonly checks = new Set<Check>();
  private controller: AbortController | undefined;

  constructor(private readonly session: Session) {
    super({ status: 'idle', results: [], outdated: false, nodeOnly: null, loadError: null });
    session.edits.listen(() => this.update({ outdated: true }));
    session.restarts.listen(() => {
      this.controller?.abort();
      this.update({ status: 'idle', results: [] });
      if (this.state.nodeOnly) void this.prepare();
    });
  }

  /** Adds a check to every later run. The returned function removes it. */
  addCheck(check: Check): () => void {
    this.checks.add(check);
    return () => this.checks.delete(check);
  }

  /** On a hook's page, adds the hook's tests to the files. */
  async prepare(): Promise<void> {
    await this.borrowTests().catch((error: Error) => this.update({ loadError: error.message }));
  }

  async run(): Promise<void> {
    this.controller?.abort();
    const { signal } = (this.controller = new AbortController());
    const update = (changes: Partial<TestRunnerState>): void => {
      if (!signal.aborted) this.update(changes);
    };
    update({ status: 'running', results: [], loadError: null });

    try {
      const [{ runTests }, library] = await Promise.all([
        loadCode(import('../testing/run-tests')),
        this.session.loadLibrary(),
        this.borrowTests(),
        fetchScript('test-runtime.js'),
      ]);
      const files = this.session.workspace.state.files ?? {};
      update({ outdated: false });
      const [tested, checked] = await Promise.all([
        runTests(files, library, { signal, onProgress: (results) => update({ results }) }),
        Promise.all([...this.checks].map((check) => check(files))),
      ]);
      const results = [...tested, ...checked];
      update({ status: 'done', results });
      if (!signal.aborted) this.finishes.emit({ files, results, passed: allPassed(results) });
    } catch (error) {
      update({ status: 'idle', results: [], loadError: (error as Error).message });
      if (!signal.aborted) this.controller.abort();
    }
  }

  stop(): void {
    if (this.state.status !== 'running') return;
    this.controller?.abort();
    this.update({ status: 'stopped', results: this.state.results.map(skipUnfinished) });
  }

  private async borrowTests(): Promise<void> {
    const { session } = this;
    const [text] = await Promise.all([fetchAsset('test-index.json'), session.load()]);
    const { hookOfRecipe, hooks }: TestIndex = JSON.parse(text);
    const hook = hooks[hookOfRecipe[session.id] ?? ''];
    if (hook) {
      const { original } = session.workspace.code;
      const files = await (original.past?.read(hook.paths) ?? readTodays(hook.paths));
      if (original === session.workspace.code.original) session.workspace.borrow(files);
    }
    this.update({ nodeOnly: hook?.nodeOnly ?? [], loadError: null });
  }
}

const runners = new WeakMap<Session, TestRunner>();

export function testRunnerFor(session: Session): TestRunner {
  const runner = runners.get(session) ?? new TestRunner(session);
  runners.set(session, runner);
  return runner;
}
