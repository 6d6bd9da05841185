import type { ESLint, Linter as LinterTypes } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import { Linter } from 'eslint/universal';
import { isScript, type Files } from '../project';
import type { LintOptions, Finding } from './api';
import { parser } from './parser';

const rules: LinterTypes.RulesRecord = {
  'react-hooks/rules-of-hooks': 'error',
  'react-hooks/exhaustive-deps': 'warn',
};

const config: LinterTypes.Config = {
  files: ['**/*.{js,jsx,ts,tsx}'],
  languageOptions: { parser: parser as LinterTypes.Parser },
  linterOptions: { reportUnusedDisableDirectives: 'off' },
  plugins: { 'react-hooks': { rules: reactHooks.rules } as ESLint.Plugin },
  rules,
};

const linter = new Linter({ cwd: '/' });

function lintFile(path: string, code: string, options: LintOptions): Finding[] {
  const lineStarts = [0];
  for (const match of code.matchAll(/\r\n|[\r\n\u2028\u2029]/g)) {
    lineStarts.push(match.index + match[0].length);
  }
  const offset = (line: number, column: number): number =>
    Math.min((lineStarts[line - 1] ?? 0) + column - 1, code.length);

  return (
    linter
      .verify(code, config, {
        // Only the extension matters, and ESLint would skip some folders.
        filename: `/file${path.slice(path.lastIndexOf('.'))}`,
        allowInlineConfig: !options.ignoreDisableComments,
      })
      // Pasted code may have comments about rules that aren't loaded here.
      .filter(({ fatal, ruleId }) => fatal || (ruleId !== null && ruleId in rules))
      .map(({ line = 1, column = 1, endLine, endColumn, ...found }) => ({
        path,
        line,
        from: offset(line, column),
        to: offset(endLine ?? line, endColumn ?? column),
        severity: found.severity === 2 ? 'error' : 'warning',
        message: found.message,
        rule: found.ruleId ?? 'syntax',
        fixes: (found.suggestions ?? []).map(({ desc, fix }) => ({
          title: desc,
          changes: [{ from: fix.range[0], to: fix.range[1], insert: fix.text }],
        })),
      }))
  );
}

/** Checks the rules of hooks and dependency lists. A file that won't parse is a problem too. */
export function lintFiles(files: Files, options: LintOptions = {}): Finding[] {
  return Object.entries(files).flatMap(([path, code]) =>
    isScript(path) ? lintFile(path, code, options) : [],
  );
}
