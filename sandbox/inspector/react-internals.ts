// The shapes of React's private structures, as the Inspector reads them. docs/inspector.md lists
// what other files rely on or replace.

export interface Fiber {
  tag: number;
  key: string | null;
  type: unknown;
  elementType: unknown;
  stateNode: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  /** During a render, the version that is on screen. */
  alternate: Fiber | null;
  pendingProps: Record<string, unknown>;
  memoizedProps: Record<string, unknown>;
  /** A function's first hook, a class's state, or a root's `{ element }`. */
  memoizedState: Record<string, unknown> | null;
  dependencies: { firstContext: ContextRead | null } | null;
}

export interface ContextRead {
  context: { displayName?: string; _currentValue: unknown };
  memoizedValue: unknown;
  next: ContextRead | null;
}

export interface FiberRoot {
  current: Fiber;
  containerInfo: object;
}

export type Dispatcher = Record<string, unknown> | null;

export interface Renderer {
  currentDispatcherRef: { H: Dispatcher; A: { getOwner(): Fiber | null } | null };
  scheduleRoot(root: FiberRoot, element: unknown): void;
}

export const TAG = { function: 0, class: 1, forwardRef: 11, memo: 14, simpleMemo: 15 } as const;

export function callsHooks({ tag }: Fiber): boolean {
  return tag === TAG.function || tag === TAG.forwardRef || tag === TAG.simpleMemo;
}

export function isComponent(fiber: Fiber): boolean {
  return callsHooks(fiber) || fiber.tag === TAG.class;
}

export function* contextReads(fiber: Fiber): Generator<ContextRead> {
  for (let read = fiber.dependencies?.firstContext; read; read = read.next) yield read;
}

interface ReactElement {
  type: unknown;
  key: unknown;
  props: unknown;
}

export function isElement(value: unknown): value is ReactElement {
  if (typeof value !== 'object' || value === null) return false;
  const mark: unknown = Object.getOwnPropertyDescriptor(value, '$$typeof')?.value;
  return mark === Symbol.for('react.transitional.element');
}

/** `root.unmount()` clears the mark that React put on the container. */
export function isUsable({ containerInfo }: FiberRoot): boolean {
  return Object.entries(containerInfo).some(
    ([key, value]) => key.startsWith('__reactContainer$') && value,
  );
}

interface Listeners {
  onRenderer(renderer: Renderer): void;
  onCommit(root: FiberRoot): void;
  onUnmount(fiber: Fiber): void;
}

let renderer: Renderer | undefined;
let strict = false;

/** Whether the code that is running is one of StrictMode's extra runs. */
export function inStrictRun(): boolean {
  return strict;
}

/** The fiber that React is working on, during the render phase only. */
export function renderingFiber(): Fiber | null {
  return renderer?.currentDispatcherRef.A?.getOwner() ?? null;
}

export function renderInto(root: FiberRoot, element: unknown): void {
  renderer?.scheduleRoot(root, element);
}

/** Listens at the global hook that React looks for as it loads. */
export function connectToReact({ onRenderer, onCommit, onUnmount }: Listeners): void {
  // The React DevTools extension may have got there first. It goes on working.
  const global = self as { __REACT_DEVTOOLS_GLOBAL_HOOK__?: Record<string, unknown> };
  const hook = (global.__REACT_DEVTOOLS_GLOBAL_HOOK__ ??= { supportsFiber: true });

  function listen<Args extends unknown[]>(name: string, listener: (...args: Args) => void): void {
    const earlier = hook[name] as ((...args: Args) => unknown) | undefined;
    hook[name] = (...args: Args) => {
      listener(...args);
      return earlier?.apply(hook, args);
    };
  }

  listen('inject', (injected: Renderer) => onRenderer((renderer = injected)));
  listen('setStrictMode', (_: number, on: boolean) => (strict = on));
  listen('onCommitFiberRoot', (_: number, root: FiberRoot) => onCommit(root));
  listen('onCommitFiberUnmount', (_: number, fiber: Fiber) => onUnmount(fiber));
}
