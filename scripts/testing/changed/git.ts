import { spawnSync } from 'node:child_process';
import { UserError } from '../../../cli/main';

export interface Changes {
  /** What the files were compared with, in words. */
  base: string;
  /** From the project's root. A renamed file is here under both of its names. */
  files: string[];
  /** A file's text before the changes, or `undefined` if it is new. */
  before: (file: string) => string | undefined;
}

/** Git's answer, or `undefined` when it has none. */
function ask(root: string, ...args: string[]): string | undefined {
  const { status, stdout, error } = spawnSync('git', args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw new UserError(`--changed needs Git, which did not start: ${error.message}`);
  return status === 0 ? stdout : undefined;
}

function listFiles(root: string, command: string, ...args: string[]): string[] {
  const names = ask(root, command, '-z', ...args);
  if (names === undefined) throw new UserError(`"git ${[command, ...args].join(' ')}" failed.`);
  return names.split('\0').filter(Boolean);
}

/** The files that Git tracks, and the new ones that it does not ignore. */
export function listProject(root: string): string[] {
  return listFiles(root, 'ls-files', '--cached', '--others', '--exclude-standard');
}

/** The last commit that this branch shares with what has been pushed, or the nearest thing to it. */
function findBase(root: string): { commit: string; base: string } {
  const branch = ask(root, 'branch', '--show-current')?.trim();
  const refs = [
    '@{upstream}',
    'origin/HEAD',
    'origin/main',
    ...(branch === 'main' ? [] : ['main']),
  ];
  for (const ref of refs) {
    const commit = ask(root, 'merge-base', 'HEAD', ref)?.trim();
    if (!commit) continue;
    const name = ask(root, 'rev-parse', '--abbrev-ref', ref)?.trim();
    const why = ref === '@{upstream}' ? 'the upstream' : 'because this branch has no upstream';
    return { commit, base: `${name}, ${why}` };
  }
  return { commit: 'HEAD', base: 'the last commit, because this branch has no upstream' };
}

/** Everything that is not committed, or not pushed. */
export function findChanges(root: string): Changes {
  // This also fails in a copy that lies inside some other repository.
  if (!ask(root, 'ls-tree', 'HEAD', 'package.json')) {
    throw new UserError(
      `--changed compares with a commit, but Git has no commit of ${root}. Run "npm test" instead.`,
    );
  }
  const { commit, base } = findBase(root);
  const differing = (...args: string[]): string[] =>
    listFiles(root, 'diff', '--name-only', '--no-renames', '--relative', ...args, commit, '--');
  const files = new Set([
    ...differing(),
    ...differing('--cached'),
    ...listFiles(root, 'ls-files', '--others', '--exclude-standard'),
  ]);
  return {
    base,
    files: [...files].sort(),
    before: (file) => ask(root, 'show', `${commit}:./${file}`),
  };
}
