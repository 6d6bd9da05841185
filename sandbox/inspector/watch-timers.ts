import { readerCalling, release, track, type Resource } from './leaks';

type Start = (callback: unknown, ...rest: unknown[]) => unknown;

/** The functions of one group share their ids: `clearTimeout` can stop an interval. */
const GROUPS = [
  { starts: ['setTimeout', 'setInterval'], stops: ['clearTimeout', 'clearInterval'] },
  { starts: ['requestAnimationFrame'], stops: ['cancelAnimationFrame'] },
  { starts: ['requestIdleCallback'], stops: ['cancelIdleCallback'] },
];

export function watchTimers(): void {
  const global = self as unknown as Record<string, Start | undefined>;
  for (const { starts, stops } of GROUPS) {
    const running = new Map<unknown, Resource>();
    const end = (id: unknown): void => {
      release(running.get(id));
      running.delete(id);
    };

    for (const name of starts) {
      const start = global[name];
      if (!start) continue;
      global[name] = function wrapper(callback, ...rest) {
        const place = readerCalling(wrapper);
        if (!place || typeof callback !== 'function') return start(callback, ...rest);
        const once = function (this: unknown, ...args: unknown[]): void {
          end(id);
          callback.apply(this, args);
        };
        const id = start(name === 'setInterval' ? callback : once, ...rest);
        const kind = name === 'requestAnimationFrame' ? 'animation frame' : 'timer';
        const label = typeof rest[0] === 'number' ? `${name}, ${Math.round(rest[0])} ms` : name;
        running.set(id, track({ kind, label, place }));
        return id;
      };
    }

    for (const name of stops) {
      const stop = global[name];
      if (stop) global[name] = (id) => (end(id), stop(id));
    }
  }
}
