import { transform, type Options, type Transform } from 'sucrase';

function run(path: string, source: string, extra: Transform[], options?: Partial<Options>): string {
  // In a .ts file `<T>(x) => x` is a generic, so JSX must be off. Everywhere else both are welcome.
  const syntax: Transform[] = path.endsWith('.ts') ? ['typescript'] : ['typescript', 'jsx'];
  return transform(source, {
    transforms: [...syntax, ...extra],
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
    ...options,
  }).code;
}

/** Plain JavaScript with every import still in place, used or not. Lines keep their numbers. */
export function toModule(path: string, source: string): string {
  return run(path, source, [], { keepUnusedImports: true });
}

/** What the frame's loader runs. Lines keep their numbers. */
export function toCommonJs(path: string, source: string): string {
  return run(path, source, ['imports']);
}
