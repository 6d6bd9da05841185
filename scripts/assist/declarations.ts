import { readdirSync, readFileSync } from 'node:fs';
import { isPublicHook, type Files } from '../../sandbox/project';

const read = (path: string): string => readFileSync(`.${path}`, 'utf8');

const AMBIENT = `
declare module '*.module.css' {
  const classes: Record<string, string>;
  export default classes;
}
declare module '*.css' {}
declare const process: { env: { NODE_ENV: string } };
`;

/** The declarations of the language, the DOM, React and Testing Library, by path. */
export function readPlatformTypes(): Files {
  const files: Record<string, string> = {};

  const lib = '/node_modules/typescript/lib';
  function addLib(path: string, text: string): void {
    files[path] = text.replace(/^\s*\* \[MDN Reference\].*\n/gm, '').replace(/^ +/gm, '');
    for (const [, name] of text.matchAll(/<reference lib="(.+?)"/g)) {
      const next = `${lib}/lib.${name}.d.ts`;
      if (!(next in files)) addLib(next, read(next));
    }
  }
  addLib(`${lib}/lib.d.ts`, '/// <reference lib="esnext" />\n/// <reference lib="dom" />\n');

  for (const folder of [
    '@types/react',
    '@types/react-dom',
    '@testing-library/react/types',
    '@testing-library/dom/types',
  ]) {
    for (const name of readdirSync(`node_modules/${folder}`)) {
      if (!name.endsWith('.d.ts') || /^(canary|experimental|server|static)/.test(name)) continue;
      // With each package's index at its root, none needs its package.json.
      files[`/node_modules/${folder.replace(/\/types$/, '')}/${name}`] = read(
        `/node_modules/${folder}/${name}`,
      );
    }
  }

  // Most of csstype is browser support tables.
  const csstype = '/node_modules/csstype/index.d.ts';
  files[csstype] = read(csstype).replace(/\/\*\*[^]*?\*\/\s*/g, '');
  files['/node_modules/hookbook/ambient.d.ts'] = AMBIENT;
  return files;
}

/** The library's sources, and the `hookbook` module that exports them. */
export function readLibrarySources(): Files {
  const names = readdirSync('hooks').filter((name) => /^\w+\.tsx?$/.test(name));
  return {
    ...Object.fromEntries(names.map((name) => [`/hooks/${name}`, read(`/hooks/${name}`)])),
    '/node_modules/hookbook/index.ts': names
      .filter((name) => isPublicHook(name.replace(/\.tsx?$/, '')))
      .map((name) => `export * from '../../hooks/${name}';\n`)
      .join(''),
  };
}
