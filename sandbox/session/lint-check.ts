import { loadCode } from '../download/load-code';
import { isLibraryPath, isTestFile, type Files } from '../project';
import type { FileResult } from '../testing/results';

/** A check that passes when the hooks linter is content. A disable comment doesn't count as a fix. */
export async function lintCheck(files: Files): Promise<FileResult> {
  const { lintFiles } = await loadCode(import('../assist/client'));
  // The library's own files have suppressions, each with its reason.
  const own = Object.entries(files).filter(([path]) => !isTestFile(path) && !isLibraryPath(path));
  const findings = await lintFiles(Object.fromEntries(own), { ignoreDisableComments: true });
  return {
    path: 'eslint-plugin-react-hooks',
    errors: [],
    tests: [
      {
        name: 'follows the rules of hooks, and lists every dependency',
        suite: '',
        status: findings.length === 0 ? 'passed' : 'failed',
        failures: findings.map(({ message, path, line }) => ({
          message,
          places: [{ path, line }],
        })),
        logs: [],
      },
    ],
  };
}
