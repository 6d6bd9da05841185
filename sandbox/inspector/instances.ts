import { record } from './history';
import type { Instance } from './model';
import { TAG, type Fiber } from './react-internals';
import { placeOfFunction } from './source';
import { label, nameOfType } from './values';

const instances = new WeakMap<Fiber, Instance>();
const seen = new Map<string, number>();
let nextId = 0;

export function hasRendered(): boolean {
  return nextId > 0;
}

/** React keeps two fibers for each instance, and takes turns with them. */
function find(fiber: Fiber): Instance | undefined {
  return instances.get(fiber) ?? (fiber.alternate ? instances.get(fiber.alternate) : undefined);
}

function renderFunction({ tag, type }: Fiber): unknown {
  if (tag === TAG.class) return (type as { prototype: { render: unknown } }).prototype.render;
  return tag === TAG.forwardRef ? (type as { render: unknown }).render : type;
}

export function instanceOf(fiber: Fiber): Instance {
  const known = find(fiber);
  if (known) return known;

  // With a comparison function, `memo` has a fiber of its own, which holds the key.
  const outer = fiber.return?.tag === TAG.memo ? fiber.return : fiber;
  const name = nameOfType(outer.elementType) || nameOfType(fiber.type) || 'Anonymous';
  const number = (seen.get(name) ?? 0) + 1;
  seen.set(name, number);
  const numbered = number > 1 ? `#${number}` : '';
  const instance: Instance = {
    id: nextId++,
    name,
    suffix: outer.key === null ? numbered : label(`key=${outer.key}`),
    place: placeOfFunction(renderFunction(fiber)),
    renders: 0,
    strictRenders: 0,
    unmounted: false,
    slots: [],
    latestCalls: [],
  };
  instances.set(fiber, instance);
  return instance;
}

/** React tells of this before it runs the instance's cleanups. */
export function noteUnmount(fiber: Fiber): void {
  const instance = find(fiber);
  if (!instance) return;
  instance.unmounted = true;
  record(instance, { kind: 'unmount', reason: 'unmount' });
}
