import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);

/** The files of each package that the stock bundler runs, as its package service would send them. */
const NEEDED: Record<string, RegExp> = {
  react:
    /^(index|jsx-(dev-)?runtime|cjs\/react(-jsx-(dev-)?runtime)?\.(development|production(\.min)?))\.js$/,
  'react-dom': /^(index|client|cjs\/react-dom(-client)?\.(development|production(\.min)?))\.js$/,
  scheduler: /^(index|cjs\/scheduler\.(development|production(\.min)?))\.js$/,
  'react-refresh': /^(babel|runtime|cjs\/.*\.(development|production(\.min)?))\.js$/,
  '@babel/runtime': /^(helpers|regenerator)\/\w+\.js$/,
};

function folderOf(name: string): string {
  const folders = (require.resolve.paths(name) ?? []).map((base) => path.join(base, name));
  return folders.find(existsSync) ?? '';
}

export function versionOf(name: string): string {
  // Of the rest it looks up only @babel/core, which it carries itself in this version.
  if (!(name in NEEDED)) return '7.21.8';
  return JSON.parse(readFileSync(path.join(folderOf(name), 'package.json'), 'utf8')).version;
}

function contentsOf(name: string): [string, object][] {
  const entry = (file: string, content: string): [string, object] => {
    const requires = [...content.matchAll(/require\(["']([^"']+)["']\)/g)].map(
      ([, from = '']) => from,
    );
    return [`/node_modules/${name}/${file}`, { content, isModule: false, requires }];
  };
  const pattern = NEEDED[name];
  if (!pattern) return [entry('package.json', JSON.stringify({ name, version: versionOf(name) }))];

  const folder = folderOf(name);
  return (
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file === 'package.json' || pattern.test(file))
      // It insists on the production builds and never runs them, so it is spared their bytes.
      .map((file) =>
        entry(
          file,
          file.includes('.production') ? '' : readFileSync(path.join(folder, file), 'utf8'),
        ),
      )
  );
}

export function packageManifest(name: string): object {
  const names = name === 'react-dom' ? [name, 'scheduler'] : [name];
  return {
    contents: Object.fromEntries(names.flatMap(contentsOf)),
    dependency: { name, version: versionOf(name) },
    peerDependencies: {},
    dependencyAliases: {},
    dependencyDependencies: {},
  };
}
