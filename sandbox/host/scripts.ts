/** The files of public/sandbox/ that a frame needs, for code that imports these packages. */
export function scriptsFor(packages: string[]): string[] {
  const rendersToText = packages.some((name) => /^react-dom\/(server|static)/.test(name));
  return rendersToText ? ['runtime.js', 'server-packages.js'] : ['runtime.js'];
}
