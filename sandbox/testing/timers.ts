import { withGlobal, type Clock, type Config, type FakeMethod } from '@sinonjs/fake-timers';

const fakeTimers = withGlobal(globalThis);
const realNow = Date.now;

// Vitest's defaults. Faking microtasks would stop React's act() from finishing.
const DEFAULTS: Config = {
  loopLimit: 10_000,
  shouldClearNativeTimers: true,
  ignoreMissingTimers: true,
  toFake: (Object.keys(fakeTimers.timers) as FakeMethod[]).filter(
    (name) => name !== 'nextTick' && name !== 'queueMicrotask',
  ),
};

let installed: Clock | undefined;
/** `setSystemTime` alone fakes the date and leaves timers real. */
let dateOnly = false;

function clock(): Clock {
  if (installed && !dateOnly) return installed;
  throw new Error('Timers are real. Call vi.useFakeTimers() first.');
}

function uninstall(): void {
  installed?.uninstall();
  installed = undefined;
  dateOnly = false;
}

/** The functions of `vi` that read the clock. */
export const timerQueries = {
  isFakeTimers: (): boolean => installed !== undefined && !dateOnly,
  getMockedSystemTime: (): Date | null => (installed ? new Date(installed.now) : null),
  getRealSystemTime: (): number => realNow(),
  getTimerCount: (): number => clock().countTimers(),
};

/** The functions of `vi` that change it. */
export const timerActions = {
  useFakeTimers(config?: Config): void {
    const now = Date.now();
    uninstall();
    installed = fakeTimers.install({ ...DEFAULTS, now, ...config });
  },
  useRealTimers: uninstall,

  setSystemTime(time: number | string | Date): void {
    if (!installed) {
      installed = fakeTimers.install({ toFake: ['Date'] });
      dateOnly = true;
    }
    installed.setSystemTime(new Date(time).getTime());
  },

  advanceTimersByTime: (ms: number): void => void clock().tick(ms),
  advanceTimersByTimeAsync: async (ms: number): Promise<void> => void (await clock().tickAsync(ms)),
  advanceTimersToNextFrame: (): void => void clock().runToFrame(),
  advanceTimersToNextTimer(): void {
    clock().next();
    // Others may be due at the same moment.
    clock().tick(0);
  },
  async advanceTimersToNextTimerAsync(): Promise<void> {
    await clock().nextAsync();
    clock().tick(0);
  },
  runAllTimers: (): void => void clock().runAll(),
  runAllTimersAsync: async (): Promise<void> => void (await clock().runAllAsync()),
  runOnlyPendingTimers: (): void => void clock().runToLast(),
  runOnlyPendingTimersAsync: async (): Promise<void> => void (await clock().runToLastAsync()),
  clearAllTimers(): void {
    if (!dateOnly) installed?.reset();
  },
};
