import type { Bundle } from '../project';
import { resolveFile } from '../resolve';
import { packages } from './bridge';
import { guard } from './guard';
import { MODULE_PREFIX, sourceUrl } from './locate';

export type Exports = Record<string, unknown>;

/** Gives a function that runs a module of the bundle, once, and returns its exports. */
export function createLoader({ modules }: Bundle): (path: string) => Exports {
  const loaded = new Map<string, { exports: Exports }>();

  // The bundle holds only the hooks that were imported, each in the file of its name.
  const hookbook: Exports = { __esModule: true };
  for (const path of Object.keys(modules)) {
    const name = /^\/hooks\/(\w+)\.ts$/.exec(path)?.[1];
    if (name)
      Object.defineProperty(hookbook, name, { enumerable: true, get: () => load(path)[name] });
  }

  function load(path: string): Exports {
    const known = loaded.get(path);
    if (known) return known.exports;

    // Registered before it runs, so that a circular import gets the exports so far.
    const module = { exports: {} };
    loaded.set(path, module);

    const require = (specifier: string): unknown => {
      if (specifier === 'hookbook') return hookbook;
      if (Object.hasOwn(packages, specifier)) return packages[specifier];
      const target = resolveFile(specifier, path, (candidate) => candidate in modules);
      if (!target) throw new Error(`Can't find "${specifier}".`);
      return load(target);
    };

    const code = `${MODULE_PREFIX}${modules[path]}\n})`;
    const run = (0, eval)(`${code}\n//# sourceURL=${sourceUrl(path)}`);
    run(module, module.exports, require, guard, addStyle);
    return module.exports;
  }

  return load;
}

/** Applies a CSS file. Imported as a CSS module, each class name stands for itself. */
function addStyle(css: string): Exports {
  document.head.append(Object.assign(document.createElement('style'), { textContent: css }));
  return new Proxy({}, { get: (_, name) => (name === '__esModule' ? false : name) });
}
