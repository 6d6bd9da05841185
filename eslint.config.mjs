import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.{ts,tsx}', '**/*.test-d.ts', 'e2e/**', 'test/**'];

export default defineConfig(
  globalIgnores(['.next', 'out', 'dist', 'public', 'test-results', 'next-env.d.ts']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    // tsc reports undefined names, and knows the globals of each file.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['{app,components,content,hooks}/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [reactHooks.configs.flat.recommended],
  },
  {
    // An exercise is broken on purpose, and a disable comment would point at the answer.
    files: ['content/pitfalls/**/*.{ts,tsx}'],
    ignores: ['**/*.solution.*'],
    rules: Object.fromEntries(
      Object.keys(reactHooks.configs.flat.recommended.rules).map((rule) => [rule, 'off']),
    ),
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
);
