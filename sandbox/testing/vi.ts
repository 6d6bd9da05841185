import {
  clearAllMocks,
  fn,
  isMockFunction,
  resetAllMocks,
  restoreAllMocks,
  spyOn,
} from '@vitest/spy';
import { delay, getSafeTimers } from '@vitest/utils/timers';
import { timers } from './timers';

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
  const deadline = timers.getRealSystemTime() + timeout;
  for (;;) {
    if (timers.isFakeTimers()) timers.advanceTimersByTime(interval);
    try {
      return await check();
    } catch (error) {
      if (timers.getRealSystemTime() >= deadline) throw error;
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

export const vi = {
  ...timers,
  fn,
  spyOn,
  isMockFunction,
  clearAllMocks,
  resetAllMocks,
  restoreAllMocks,
  mocked: <T>(value: T): T => value,
  stubGlobal,
  unstubAllGlobals,
  waitFor,
  waitUntil,
  mock: needsNode('mock'),
  doMock: needsNode('doMock'),
  importActual: needsNode('importActual'),
  resetModules: needsNode('resetModules'),
};
