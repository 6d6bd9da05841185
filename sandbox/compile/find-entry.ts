import type { Files } from '../project';

const EXTENSIONS = ['tsx', 'jsx', 'js', 'ts'];

function candidates(...names: string[]): string[] {
  return names.flatMap((name) => EXTENSIONS.map((extension) => `${name}.${extension}`));
}

function mountsItself(source: string): boolean {
  return /\b(create|hydrate)Root\s*\(/.test(source);
}

/** A main or index file that mounts the app itself comes first, then the App file. */
export function findEntry(files: Files): string | undefined {
  const mounts = (path: string): boolean => mountsItself(files[path] ?? '');
  return (
    candidates('/main', '/index', '/src/main', '/src/index').find(mounts) ??
    candidates('/App', '/src/App').find((path) => path in files) ??
    Object.keys(files).find((path) => /(?<!\.test)\.[jt]sx?$/.test(path) && mounts(path))
  );
}
