import { availableParallelism } from 'node:os';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { reactCompiler } from './test/support/react-compiler.mjs';

const alias = { '@': import.meta.dirname, hookbook: `${import.meta.dirname}/hooks/index.ts` };

/** Property tests and compilers share the cores with the build. Only a hang should time out. */
const PATIENT = { testTimeout: 60_000, hookTimeout: 60_000 };

function hookTests(name: string, react: 18 | 19, compiled = false): TestProjectInlineConfiguration {
  const old = react === 18;
  return {
    plugins: compiled ? [reactCompiler()] : [],
    resolve: { alias: old ? { ...alias, react: 'react-18', 'react-dom': 'react-dom-18' } : alias },
    test: {
      name,
      environment: 'jsdom',
      include: ['hooks/*.test.{ts,tsx}', 'test/hooks/**/*.test.{ts,tsx}'],
      setupFiles: [...(old ? ['test/support/require-react-18.ts'] : []), 'test/setup.ts'],
      env: { EXPECTED_REACT: String(react), REACT_COMPILER: compiled ? 'on' : 'off' },
      // Starting jsdom takes longer than most files' tests. test/setup.ts resets what they share.
      isolate: false,
      ...PATIENT,
    },
  };
}

export default defineConfig({
  test: {
    pool: 'threads',
    maxWorkers: availableParallelism(),
    projects: [
      hookTests('hooks', 19),
      hookTests('hooks-react-18', 18),
      hookTests('hooks-compiled', 19, true),
      {
        resolve: { alias },
        test: {
          name: 'recipes',
          environment: 'jsdom',
          include: ['content/**/*.test.{ts,tsx}'],
          // An exercise's tests fail until the reader has fixed its code.
          exclude: ['content/pitfalls/**'],
          setupFiles: ['test/setup-recipes.ts'],
          isolate: false,
          ...PATIENT,
        },
      },
      {
        resolve: { alias },
        test: {
          name: 'site',
          include: ['{cli,components,sandbox,scripts,test/package}/**/*.test.{ts,tsx}'],
          ...PATIENT,
        },
      },
      {
        resolve: { alias },
        test: {
          name: 'lib',
          include: ['lib/**/*.test.ts'],
          // These files share the parsers and the catalogue, which are slow to load.
          isolate: false,
          ...PATIENT,
        },
      },
    ],
  },
});
