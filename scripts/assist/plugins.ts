import type { Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';

/** Replaces each import of a name with the given CommonJS source. */
export function replaceModules(sources: Record<string, string>): Plugin {
  return {
    name: 'replace-modules',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path }) =>
        Object.hasOwn(sources, path) ? { path, namespace: 'replaced' } : undefined,
      );
      build.onLoad({ filter: /./, namespace: 'replaced' }, ({ path }) => ({
        contents: sources[path],
        resolveDir: '.',
      }));
    },
  };
}

/**
 * eslint-plugin-react-hooks is one 2 MB file, 90% of it the React Compiler, which needs Babel and
 * Node. This keeps the two classic rules, unchanged, and cuts the compiler from between them.
 */
export const withoutReactCompiler: Plugin = {
  name: 'without-react-compiler',
  setup(build) {
    build.onLoad({ filter: /eslint-plugin-react-hooks\.production\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const find = (marker: string): number => {
        const index = source.indexOf(`\n${marker}`);
        if (index >= 0) return index;
        throw new Error(`eslint-plugin-react-hooks has changed: no line starts "${marker}".`);
      };
      return {
        contents: [
          source.slice(find('const SETTINGS_KEY'), find('var invariant_1;')),
          source.slice(find('var assert_1;'), find('function makeDeprecatedRule')),
          `module.exports = { rules: { 'exhaustive-deps': rule$1, 'rules-of-hooks': rule } };`,
        ].join('\n'),
      };
    });
  },
};
