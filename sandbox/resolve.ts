/** The packages that every frame provides. */
export const PACKAGES = [
  'react',
  'react/jsx-runtime',
  'react/jsx-dev-runtime',
  'react/compiler-runtime',
  'react-dom',
  'react-dom/client',
  'react-dom/server',
  'react-dom/server.browser',
  'react-dom/static',
  'react-dom/static.browser',
  'hookbook',
] as const;

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.json'];

/** The path that an import of a file points at, or `null` if the import names a package. */
function locate(specifier: string, importer: string): string | null {
  if (specifier.startsWith('hookbook/')) return `/hooks/${specifier.slice('hookbook/'.length)}`;
  if (specifier.startsWith('@/')) return specifier.slice(1);
  if (!/^(\.\.?(\/|$)|\/)/.test(specifier)) return null;

  const parts = specifier.startsWith('/') ? [] : importer.split('/').slice(1, -1);
  for (const part of specifier.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.map((part) => `/${part}`).join('');
}

export function isPackage(specifier: string): boolean {
  return locate(specifier, '/') === null;
}

/** Finds the file that an import means, trying extensions and index files as bundlers do. */
export function resolveFile(
  specifier: string,
  importer: string,
  exists: (path: string) => boolean,
): string | undefined {
  const base = locate(specifier, importer);
  if (base === null) return undefined;
  const bases = specifier.startsWith('@/') ? [base, `/src${base}`] : [base];
  return bases
    .flatMap((path) => [
      path,
      // TypeScript lets `./a.js` stand for `./a.ts`.
      ...EXTENSIONS.map((extension) => path.replace(/\.jsx?$/, '') + extension),
      ...EXTENSIONS.map((extension) => `${path}/index${extension}`),
    ])
    .find(exists);
}
