/** Gives `target` an `on…` property for each event type, as the browser's own classes have. */
export function defineHandlers(target: EventTarget, types: string[]): void {
  for (const type of types) {
    let handler: ((event: Event) => void) | null = null;
    const listener = (event: Event): void => handler?.call(target, event);
    Object.defineProperty(target, `on${type}`, {
      configurable: true,
      get: () => handler,
      set(next: unknown) {
        handler = typeof next === 'function' ? (next as typeof listener) : null;
        // Adding a listener twice does nothing, so a replaced handler keeps its place in line.
        if (handler) target.addEventListener(type, listener);
        else target.removeEventListener(type, listener);
      },
    });
  }
}
