import { afterEach, beforeEach, vi } from 'vitest';
import { installDemoNetwork, type DemoNetworkOptions } from '@/sandbox/network';
import type { NetworkEntry, NetworkReport, NetworkSettings } from '@/sandbox/network/types';

/** What the demo network replaces, so that a test can see what passes through and none leaves. */
export const real = {
  fetch: vi.fn(async () => new Response('real')),
  WebSocket: class {},
  EventSource: class {},
};

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 });
  for (const [name, value] of Object.entries(real)) vi.stubGlobal(name, value);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

export const advance = (ms: number) => vi.advanceTimersByTimeAsync(ms);

export function install(options: DemoNetworkOptions = {}) {
  const reports: NetworkReport[] = [];
  const entries: NetworkEntry[] = [];
  const { command } = installDemoNetwork({
    ...options,
    report(report) {
      reports.push(report);
      if (report.type === 'entry') entries[report.entry.id - 1] = report.entry;
    },
  });
  return {
    command,
    reports,
    entries,
    outcomes: () => entries.map(({ outcome }) => outcome),
    configure: (settings: Partial<NetworkSettings>) => command({ type: 'configure', settings }),
  };
}

/** Each event on `target`, as its type followed by its data or close code. */
export function record(target: EventTarget, ...extra: string[]) {
  const seen: string[] = [];
  for (const type of ['open', 'message', 'error', 'close', ...extra]) {
    target.addEventListener(type, (event) => {
      const { data, code } = event as MessageEvent & CloseEvent;
      seen.push([type, data ?? code ?? ''].join(' ').trim());
    });
  }
  return seen;
}
