const BATCH_MS = 16;

/** A piece of state that lives outside React, and that `useStore` can watch. */
export class Store<State extends object> {
  private readonly listeners = new Set<() => void>();
  private current: State;
  private batch: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly initial: State) {
    this.current = initial;
  }

  get state(): State {
    return this.current;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  protected update(changes: Partial<State>): void {
    this.current = { ...this.current, ...changes };
    for (const listener of [...this.listeners]) listener();
  }

  /** Updates a moment from now, so that a burst of calls costs one render. */
  protected updateSoon(getChanges: () => Partial<State>): void {
    this.batch ??= setTimeout(() => {
      this.batch = undefined;
      this.update(getChanges());
    }, BATCH_MS);
  }
}
