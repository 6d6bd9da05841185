import type { Keeper } from '../share/keeper';
import { hasDraft, hasLink } from '../share/saved-work';
import type { GroupStorage } from '../host/preview-group';
import type { Files } from '../project';
import { compilerIfLoaded, loadCompiler, type Compiler } from './compiler';
import { ConsoleLog } from './console-log';
import { Emitter } from './emitter';
import { NetworkConditions } from './network-conditions';
import { NetworkLog } from './network-log';
import { Runner, type Built, type Program } from './runner';
import { Store } from './store';
import { Workspace } from './workspace';

/** The original files, and their compiled form. */
export interface Project extends Program {
  files: Files;
}

export interface SessionConfig {
  id: string;
  paths: string[];
  activePath: string;
  strictMode: boolean;
  fetchProject(): Promise<Project>;
}

interface SessionState {
  /** What the last Reset threw away, until the next edit. */
  beforeReset: { changes: Workspace['changes']; storage: GroupStorage } | null;
  /** Looks after drafts and links. `null` until there is one, or the editor has loaded. */
  keeper: Keeper | null;
}

/** All the state of one recipe or of the playground. It outlives the components that show it. */
export class Session extends Store<SessionState> {
  readonly id: string;
  readonly workspace: Workspace;
  readonly runner: Runner;
  readonly console = new ConsoleLog();
  readonly network: NetworkConditions;
  readonly networkLog: NetworkLog;
  /** The reader pressed Reset. The run that follows hasn't started yet. */
  readonly resets = new Emitter();
  private project: Promise<Project> | undefined;

  constructor(private readonly config: SessionConfig) {
    super({ beforeReset: null, keeper: null });
    this.id = config.id;
    this.workspace = new Workspace(config.paths, config.activePath);
    this.runner = new Runner(config.id, { strictMode: config.strictMode }, () => this.build());
    this.network = new NetworkConditions(this.runner);
    this.networkLog = new NetworkLog(this.runner);

    this.resets.listen(() => this.network.reset());
    this.workspace.edits.listen(() => {
      if (this.state.beforeReset) this.update({ beforeReset: null });
      this.runner.runAfterEdit();
    });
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

  /** Fetches the files and applies any draft or link, once. After a failure, it tries again. */
  load(): Promise<Project> {
    return (this.project ??= Promise.all([
      this.config.fetchProject(),
      hasDraft(this.id) || hasLink(this.id) ? this.keep() : null,
    ]).then(
      async ([project, keeper]) => {
        this.workspace.load(project.files);
        await keeper?.follow();
        return project;
      },
      (error: unknown) => {
        this.project = undefined;
        throw error;
      },
    ));
  }

  /** Loads the keeper, which from then on saves every edit as it is made. */
  async keep(): Promise<Keeper> {
    if (this.state.keeper) return this.state.keeper;
    const { Keeper } = await import('../share/keeper');
    const keeper = this.state.keeper ?? new Keeper(this);
    this.update({ keeper });
    return keeper;
  }

  /** Shows the code of the link in the address, or else the reader's own. */
  async followAddress(): Promise<void> {
    if (!this.state.keeper && !this.workspace.edited && !hasLink(this.id)) return;
    await this.load();
    await (await this.keep()).follow();
  }

  /** Takes an edit from the editor. Its run leaves before React renders, so that both work at once. */
  type(path: string, text: string): void {
    if (text === this.workspace.state.files?.[path]) return;
    this.workspace.edit(path, text);
    const compiler = compilerIfLoaded();
    if (compiler && this.workspace.edited) this.runner.hurry(() => this.compile(compiler));
  }

  /** Restores the code, empties the demo's storage and starts it again. */
  reset(): void {
    const { workspace, runner } = this;
    // A second press must not make the first one final.
    const earlier = this.state.beforeReset;
    const discarded = { changes: workspace.changes, storage: runner.previews.swapStorage() };
    runner.previews.stop();
    if (workspace.state.files) workspace.applyChanges({});
    this.update({ beforeReset: earlier ?? discarded });
    this.resets.emit();
    runner.run();
  }

  undoReset(): void {
    const { beforeReset } = this.state;
    if (!beforeReset) return;
    this.runner.previews.stop();
    this.runner.previews.swapStorage(beforeReset.storage);
    if (this.workspace.state.files) this.workspace.applyChanges(beforeReset.changes);
    this.update({ beforeReset: null });
    this.runner.run();
  }

  private async build(): Promise<Built> {
    try {
      const project = await this.load();
      await this.followAddress();
      if (this.workspace.edited) return this.compile(await loadCompiler());
      this.workspace.followImports(Object.keys(project.bundle.modules), {});
      return project;
    } catch (error) {
      const message = `Part of this example didn’t load: ${(error as Error).message}`;
      return { problem: { kind: 'load', message } };
    }
  }

  private compile({ compile, library }: Compiler): Built {
    const refusal = this.state.keeper?.refusal;
    if (refusal) return { problem: refusal };
    const result = compile(this.workspace.state.files ?? {});
    if ('bundle' in result)
      this.workspace.followImports(Object.keys(result.bundle.modules), library);
    return result;
  }
}
