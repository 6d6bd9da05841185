import { localPath, resolve } from './address';

interface Class {
  new (url: string | URL): object;
  prototype: object;
}

/**
 * A subclass inherits from `demo` whichever class builds its instance. So each member of `demo`
 * gives way to that of `real` on the instances in `reals`, for `super.send()` as well.
 */
function shareMembers(demo: Class, real: Class, reals: WeakSet<object>): void {
  for (const name of Object.getOwnPropertyNames(real.prototype)) {
    if (name === 'constructor') continue;
    const ours = Object.getOwnPropertyDescriptor(demo.prototype, name);
    const theirs = Object.getOwnPropertyDescriptor(real.prototype, name);
    const memberOf = (instance: object): PropertyDescriptor | undefined =>
      reals.has(instance) ? theirs : ours;

    if (typeof theirs?.value === 'function') {
      Object.defineProperty(demo.prototype, name, {
        ...theirs,
        value(this: object, ...args: unknown[]): unknown {
          return memberOf(this)?.value.apply(this, args);
        },
      });
    } else if (theirs?.get) {
      Object.defineProperty(demo.prototype, name, {
        configurable: true,
        get(this: object): unknown {
          return memberOf(this)?.get?.call(this);
        },
        set(this: object, value: unknown): void {
          memberOf(this)?.set?.call(this, value);
        },
      });
    }
  }
}

function inherits(value: unknown, type: Class): boolean {
  return Function.prototype[Symbol.hasInstance].call(type, value);
}

/** A class that builds `demo` for the paths in `known`, and `real` for any other URL. */
export function either<T extends Class>(demo: T, real: T, known: ReadonlyMap<string, unknown>): T {
  const isSubclass = (type: { prototype: unknown }): boolean => type.prototype !== demo.prototype;
  const reals = new WeakSet<object>();
  shareMembers(demo, real, reals);
  Object.defineProperty(demo, Symbol.hasInstance, {
    value(this: Class, value: unknown): boolean {
      return inherits(value, this) || (!isSubclass(this) && inherits(value, real));
    },
  });
  return new Proxy(demo, {
    construct(_, args: [string | URL], newTarget): object {
      const url = resolve(args[0]);
      const type: Class = url && known.has(localPath(url)) ? demo : real;
      const instance: object = Reflect.construct(
        type,
        args,
        isSubclass(newTarget) ? newTarget : type,
      );
      if (type === real) reals.add(instance);
      return instance;
    },
  });
}
