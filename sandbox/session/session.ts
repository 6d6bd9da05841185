import { isEmpty, limitFault } from '../changes';
import type { GroupStorage } from '../host/preview-group';
import type { Files, Problem, Project } from '../project';
import { loadCompiler, type Compiler } from './compiler';
import { ConsoleLog } from './console-log';
import { Emitter } from './emitter';
import { NetworkConditions } from './network-conditions';
import { NetworkLog } from './network-log';
import type { Code } from './original';
import { Runner, type Built } from './runner';
import { Store } from './store';
import { Workspace } from './workspace';

export interface SessionConfig {
  id: string;
  paths: string[];
  activePath: string;
  strictMode: boolean;
  /** Its test files are checks, which decide whether the reader has solved it. */
  exercise: boolean;
  fetchProject(): Promise<Project>;
}

/** The code that the address and the drafts ask for, and how to run it. */
export interface Opening extends Code {
  /** Names storage of its own for a link's code. `null` is the reader's storage. */
  storageScope: string | null;
  /** By default, the recipe's own setting. */
  strictMode?: boolean;
  /** The code hung the last time that it ran. */
  paused: boolean;
}

/** The outcome of something that the reader did. It lasts until the next edit. */
export interface Notice {
  text: string;
  error?: boolean;
  /** Text to copy by hand. */
  field?: string;
  offerDownload?: boolean;
  undo?: () => void;
}

interface Discarded extends Code {
  storage: GroupStorage;
}

interface SessionState {
  /** What the last Reset threw away, until the next edit. */
  beforeReset: Discarded | null;
  notice: Notice | null;
}

const PAUSED: Problem = {
  kind: 'paused',
  message: 'This code hung the last time it ran. Edit it, or run it again as it is.',
};

export function loadProblem(error: unknown): Problem {
  return {
    kind: 'load',
    message: `Part of this example didn’t load: ${(error as Error).message}.`,
  };
}

/**
 * All the state of one recipe or of the playground. It outlives the components that show it. It
 * knows nothing of links or drafts, and runs nothing until it is told what to `open`.
 */
export class Session extends Store<SessionState> {
  readonly id: string;
  readonly workspace: Workspace;
  readonly runner: Runner;
  readonly console = new ConsoleLog();
  readonly network: NetworkConditions;
  readonly networkLog: NetworkLog;
  /** The reader has changed the code. It hasn't run yet, so a draft saved now outlives a hang. */
  readonly edits = new Emitter();
  /** Reset, or another draft or link, has replaced the code. It hasn't run yet. */
  readonly restarts = new Emitter();
  private project: Project | undefined;
  private loading: Promise<Project> | undefined;
  private compiler: Compiler | undefined;
  private storageScope: string | null = null;

  constructor(readonly config: SessionConfig) {
    super({ beforeReset: null, notice: null });
    this.id = config.id;
    this.workspace = new Workspace(config.paths, config.activePath, () => this.onEdit());
    this.runner = new Runner(config.id, { strictMode: config.strictMode }, () => this.build());
    this.network = new NetworkConditions(this.runner);
    this.networkLog = new NetworkLog(this.runner);

    this.runner.starts.listen(() => this.console.clear());
    this.runner.messages.listen((message, preview) => {
      if (preview > 0) return;
      if (message.type === 'console') this.console.add(message);
      if (message.type === 'console-clear') this.console.clear();
    });
  }

  /** Whether a new session would be no different, so that this one needn't be kept. */
  get untouched(): boolean {
    const { runner, workspace } = this;
    return (
      this.state === this.initial &&
      !workspace.state.editing &&
      runner.state.settings === runner.initial.settings &&
      runner.state.status !== 'stopped' &&
      !runner.previews.hasSessionStorage
    );
  }

  /** Fetches the original files, once. After a failure, it tries again. */
  load(): Promise<Project> {
    return (this.loading ??= this.config.fetchProject().then(
      (project) => {
        this.workspace.load(project);
        return (this.project = project);
      },
      (error: unknown) => {
        this.loading = undefined;
        throw error;
      },
    ));
  }

  /**
   * Fetches the compiler and the hooks, and gives the hooks as the code on show should find them.
   * Only edited code needs this: the original was compiled at build.
   */
  async loadLibrary(): Promise<Files> {
    return this.libraryFrom((this.compiler ??= await loadCompiler()));
  }

  /** Shows a draft or a link, and runs it. With `null`, the code that is here stays. */
  open(opening: Opening | null): void {
    const { workspace, runner } = this;
    if (!opening) return runner.release();

    const { storageScope, strictMode = this.config.strictMode, paused } = opening;
    runner.hold();
    runner.previews.stop();
    runner.previews.setStorageAside(storageScope);
    if (storageScope || this.storageScope) {
      // Someone else's code never inherits the reader's leave to use the internet.
      runner.configure({ online: false, settings: { strictMode } });
    }
    this.storageScope = storageScope;
    workspace.show(opening, true);
    workspace.showChangedFile();
    this.update({ beforeReset: null, notice: null });
    this.restarts.emit();
    if (paused) runner.stop(PAUSED);
    else runner.run();
    runner.release();
  }

  /** Restores today's code, empties the demo's storage and starts it again. */
  reset(): void {
    const { original } = this.workspace.code;
    const discarded = this.swap({
      original: this.project ?? original,
      changes: {},
      storage: { local: {}, sessions: [] },
    });
    // A second press must not make the first one final.
    this.update({ beforeReset: this.state.beforeReset ?? discarded, notice: null });
    this.network.reset();
    this.restarts.emit();
    this.runner.run();
  }

  undoReset(): void {
    if (!this.state.beforeReset) return;
    this.swap(this.state.beforeReset);
    this.update({ beforeReset: null, notice: null });
    this.runner.run();
  }

  notify(notice: Notice | null): void {
    this.update({ notice });
  }

  /** The path of a keystroke: the draft is saved, and then the code is compiled and run. */
  private onEdit(): void {
    const { beforeReset, notice } = this.state;
    if (beforeReset || notice) this.update({ beforeReset: null, notice: null });
    this.edits.emit();
    this.runner.runAfterEdit();
  }

  /** Puts other code and storage in place, as the reader's edit. Gives what was there. */
  private swap(next: Discarded): Discarded {
    const { workspace, runner } = this;
    runner.previews.stop();
    const before = {
      ...workspace.code,
      storage: runner.previews.swapStorage(next.storage),
    };
    if (workspace.state.files) {
      workspace.show(next);
      this.edits.emit();
    }
    return before;
  }

  private libraryFrom({ library }: Compiler): Files {
    return { ...library, ...this.workspace.code.original.past?.library };
  }

  /** It answers at once, unless it has something to fetch first. */
  private build(): Built | Promise<Built> {
    const { workspace, project, compiler } = this;
    const after = (download: Promise<unknown>): Promise<Built> =>
      download.then(
        () => this.build(),
        (error: unknown) => ({ problem: loadProblem(error) }),
      );

    if (!project) return after(this.load());
    const { original, changes } = workspace.code;
    if (original === project && isEmpty(changes)) {
      workspace.followImports(Object.keys(project.bundle.modules), {});
      return project;
    }
    if (!compiler) return after(this.loadLibrary());

    const excess = limitFault(changes);
    if (excess) return { problem: { kind: 'limit', message: `This project has ${excess}.` } };
    const library = this.libraryFrom(compiler);
    const built = compiler.compile(workspace.state.files ?? {}, library);
    if ('bundle' in built) workspace.followImports(Object.keys(built.bundle.modules), library);
    return built;
  }
}
