import { buildSync } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../cli/main';
import { putDemoFirst } from '../../sandbox/early-start/rewrite-page';
import { ROOT } from '../support/commands';

/** Has Chrome compile a script in the background, and not piece by piece on the page's thread. */
function compileEagerly(file: string): void {
  writeFileSync(file, `//# allFunctionsCalledOnLoad\n${readFileSync(file, 'utf8')}`);
}

function mismatch(cause: string): UserError {
  return new UserError(
    `The rewrite that starts demos early no longer matches Next's output: ${cause}. Update sandbox/early-start/rewrite-page.ts.`,
  );
}

/** Applies `putDemoFirst` to each page of an export, and readies the scripts that it holds. */
export function putDemosFirst(site: string, basePath: string): void {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(ROOT, 'sandbox/early-start/head-script.ts')],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: 'es2022',
  });
  const startup = outputFiles[0]?.text.trim() ?? '';
  const scripts = new Set<string>();
  for (const name of readdirSync(site, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.html')) continue;
    const file = path.join(site, name);
    const { html, held, fault } = putDemoFirst(readFileSync(file, 'utf8'), startup);
    if (fault) throw mismatch(`in ${name}, ${fault}`);
    if (held.length > 0) writeFileSync(file, html);
    for (const src of held) scripts.add(decodeURIComponent(src.slice(basePath.length)));
  }
  if (scripts.size === 0) throw mismatch('it changed no page');
  for (const script of scripts) compileEagerly(path.join(site, script));
}
