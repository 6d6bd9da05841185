import {
  clearAllMocks,
  fn,
  isMockFunction,
  resetAllMocks,
  restoreAllMocks,
  spyOn,
} from '@vitest/spy';
import { delay, getSafeTimers } from '@vitest/utils/timers';
import { timerActions, timerQueries } from './timers';

const stubbed = new Map<PropertyKey, PropertyDescriptor | undefined>();

function stubGlobal(name: PropertyKey, value: unknown): void {
  if (!stubbed.has(name)) stubbed.set(name, Object.getOwnPropertyDescriptor(globalThis, name));
  Object.defineProperty(globalThis, name, {
    value,
    writable: true,
    configurable: true,
    enumerable: true,
  });
}

function unstubAllGlobals(): void {
  for (const [name, original] of stubbed) {
    if (original) Object.defineProperty(globalThis, name, original);
    else Reflect.deleteProperty(globalThis, name);
  }
  stubbed.clear();
}

type WaitOptions = number | { timeout?: number; interval?: number };

async function waitFor<T>(check: () => T | Promise<T>, options: WaitOptions = {}): Promise<T> {
  const { timeout = 1000, interval = 50 } =
    typeof options === 'number' ? { timeout: options } : options;
  const deadline = timerQueries.getRealSystemTime() + timeout;
  for (;;) {
    if (timerQueries.isFakeTimers()) timerActions.advanceTimersByTime(interval);
    try {
      return await check();
    } catch (error) {
      if (timerQueries.getRealSystemTime() >= deadline) throw error;
    }
    await delay(interval, getSafeTimers().setTimeout);
  }
}

function waitUntil<T>(check: () => T | Promise<T>, options?: WaitOptions): Promise<T> {
  return waitFor(async () => {
    const result = await check();
    if (!result) throw new Error('Timed out in waitUntil.');
    return result;
  }, options);
}

function needsNode(name: string): () => never {
  return () => {
    throw new Error(`vi.${name}() needs Vitest's module loader, so it doesn't work in the page.`);
  };
}

type Action = (...args: never[]) => unknown;
type Chaining<T extends Record<string, Action>> = {
  [Name in keyof T]: (...args: Parameters<T[Name]>) => object;
};

/** Makes each action give `vi`, or a promise of it, so that calls chain as they do in Vitest. */
function chaining<T extends Record<string, Action>>(actions: T): Chaining<T> {
  const chained: Record<string, unknown> = {};
  for (const [name, action] of Object.entries<Action>(actions)) {
    chained[name] = (...args: never[]): object => {
      const result = action(...args);
      return result instanceof Promise ? result.then((): object => vi) : vi;
    };
  }
  return chained as Chaining<T>;
}

export const vi = {
  ...timerQueries,
  ...chaining(timerActions),
  ...chaining({ clearAllMocks, resetAllMocks, restoreAllMocks, stubGlobal, unstubAllGlobals }),
  fn,
  spyOn,
  isMockFunction,
  mocked: <T>(value: T): T => value,
  waitFor,
  waitUntil,
  mock: needsNode('mock'),
  doMock: needsNode('doMock'),
  importActual: needsNode('importActual'),
  resetModules: needsNode('resetModules'),
};
