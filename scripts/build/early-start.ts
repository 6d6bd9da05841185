import { buildSync } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/commands';

// React writes these tags in one way, and escapes every `<` of a page's text and data.
const FIRST_RECIPE = /<figure [^>]*data-recipe=[^>]*>/;
const PLAN = / data-early="[^"]*"/;
const NEXT_SCRIPT = /<script src="([^"]*)" async=""><\/script>/g;
const SCRIPT_PRELOAD = /<link rel="preload" as="script"[^>]*>/g;
const STYLESHEET = /<link rel="stylesheet"[^>]*>/g;

/**
 * Rewrites a page so that its first demo starts before anything else: Next has no setting for when
 * its scripts load. They are held for `startup` to add. A page whose first recipe can't start early
 * stays as it is.
 */
export function putDemoFirst(page: string, startup: string): { html: string; held: string[] } {
  const plan = PLAN.exec(FIRST_RECIPE.exec(page)?.[0] ?? '')?.[0];
  if (!plan) return { html: page, held: [] };

  const held = [...page.matchAll(NEXT_SCRIPT)].map(([, src = '']) => src);
  // A script that follows a stylesheet waits for it.
  const stylesheets = page.match(STYLESHEET)?.join('') ?? '';
  const ending = `<script${plan} data-held="${held.join(' ')}">${startup}</script>${stylesheets}</head>`;
  const html = [NEXT_SCRIPT, SCRIPT_PRELOAD, STYLESHEET]
    .reduce((text, tag) => text.replace(tag, ''), page)
    .replace('</head>', () => ending);
  return { html, held };
}

/** Has Chrome compile a script in the background, and not piece by piece on the page's thread. */
function compileEagerly(file: string): void {
  writeFileSync(file, `//# allFunctionsCalledOnLoad\n${readFileSync(file, 'utf8')}`);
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
    const { html, held } = putDemoFirst(readFileSync(file, 'utf8'), startup);
    if (held.length > 0) writeFileSync(file, html);
    for (const src of held) scripts.add(decodeURIComponent(src.slice(basePath.length)));
  }
  for (const script of scripts) compileEagerly(path.join(site, script));
}
