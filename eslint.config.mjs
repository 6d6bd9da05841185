import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { rules } from './scripts/lint/rules.mjs';

const tests = ['**/*.test.{ts,tsx}', '**/*.test-d.ts', 'e2e/**', 'test/**'];

/** Each layer may import only those after it. */
const LAYERS = ['app', 'components', 'lib', 'sandbox', 'hooks'];

/**
 * @param {string[]} folders
 * @returns {{ regex: string, message: string }}
 */
function notFrom(folders) {
  return {
    regex: `^(@/|(\\.\\./)+)(${[...folders, 'cli', 'scripts', 'bench', 'e2e'].join('|')})/`,
    message: `Imports run one way: ${LAYERS.join(' → ')}.`,
  };
}

const notTheEditor = {
  regex: '^@(codesandbox|codemirror)/',
  message:
    'Sandpack and CodeMirror stay inside components/workbench/editor/, which loads on first use.',
};

/**
 * @param {string} folder
 * @param {{ regex: string, message: string }[]} patterns
 * @returns {import('eslint').Linter.Config}
 */
function restrict(folder, ...patterns) {
  return {
    files: [`${folder}/**/*.{ts,tsx,mjs}`],
    ignores: [...tests, '**/*.fake.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['.next', 'out', 'out-subpath', 'dist', 'public', 'test-results', 'next-env.d.ts']),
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
  {
    plugins: { project: { rules } },
    rules: { 'project/no-import-circle': 'error', 'project/file-name': 'error' },
  },
  { ignores: tests, rules: { 'project/no-build-code-in-browser': 'error' } },
  {
    files: ['{components,sandbox,lib/browser}/**/*.{ts,tsx}'],
    // An exercise's own controls are part of its page, and arrive with it.
    ignores: [...tests, 'components/workbench/exercise/onDemand.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: ':not(CallExpression[callee.name="loadCode"]) > ImportExpression',
          message: 'Write loadCode(import(…)), so that a download that stalls ends in a message.',
        },
      ],
    },
  },
  LAYERS.map((layer, index) => restrict(layer, notFrom(LAYERS.slice(0, index)), notTheEditor)),
  restrict('sandbox/session', notFrom(LAYERS.slice(0, 3)), notTheEditor, {
    regex: '^react|/share/',
    message: 'A session knows nothing of React, links or drafts.',
  }),
  restrict('components/workbench/editor', notFrom(['app'])),
  restrict('cli', {
    regex: '^(@/|(\\.\\./)+)(app|components|scripts|bench|e2e)/',
    message: 'The scripts use the command, and never the other way round.',
  }),
  restrict('hooks', {
    regex: '^(?!react$|\\./)',
    message: 'Hooks import only React and their siblings.',
  }),
);
