import { readerCalling, release, track, type Resource } from './leaks';

type Method = (this: object, ...args: unknown[]) => void;

const OBSERVERS = [
  'ResizeObserver',
  'IntersectionObserver',
  'MutationObserver',
  'PerformanceObserver',
];

export function watchObservers(): void {
  const observing = new WeakMap<object, Map<unknown, Resource>>();

  for (const name of OBSERVERS) {
    const prototype: Record<string, Method | undefined> = Reflect.get(self, name)?.prototype ?? {};
    const { observe, unobserve, disconnect } = prototype;
    if (!observe || !disconnect) continue;

    prototype.observe = function wrapper(...args) {
      observe.apply(this, args);
      const place = readerCalling(wrapper);
      const targets = observing.get(this) ?? new Map<unknown, Resource>();
      const [target] = args;
      if (!place || targets.has(target)) return;
      const label = target instanceof Element ? `${name} on <${target.localName}>` : name;
      observing.set(this, targets.set(target, track({ kind: 'observer', label, place })));
    };
    prototype.disconnect = function () {
      disconnect.call(this);
      observing.get(this)?.forEach((resource) => release(resource));
      observing.delete(this);
    };
    if (!unobserve) continue;
    prototype.unobserve = function (target) {
      unobserve.call(this, target);
      release(observing.get(this)?.get(target));
      observing.get(this)?.delete(target);
    };
  }
}
