import { build } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findRecipe, getRecipeProject } from '../../lib/catalogue';
import { SITE } from '../../scripts/build/site';
import { createHandler } from '../../cli/server/handler';
import { ROOT } from '../../scripts/support/commands';
import { serve } from '../support/servers';
import { cachedHandler } from './cached-handler';
import { versionOf } from './packages';
import { serveStockBundler } from './stock-bundler';

export const RECIPE = 'ticket-quantity';

/** The address of each page that shows the same example. */
export interface Contenders {
  ours: string;
  /** Sandpack with its stock bundler. With `?immediate`, it doesn't wait after a keystroke. */
  stock: string;
  /** The component and React's development build, and nothing else. */
  floor: string;
  /** The floor inside a sandboxed frame, on an otherwise empty page. */
  framed: string;
}

async function writePage(folder: string, source: string, mode: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    path.join(folder, 'index.html'),
    '<!doctype html><meta charset="utf-8"><div id="root"></div><script src="page.js"></script>',
  );
  await build({
    stdin: {
      contents: `import { createRoot } from 'react-dom/client';\n${source}`,
      loader: 'tsx',
      resolveDir: ROOT,
    },
    outfile: path.join(folder, 'page.js'),
    bundle: true,
    minify: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  });
}

function stockPage(bundlerURL: string): string {
  const sources = Object.entries(getRecipeProject(RECIPE).files);
  const files = {
    // Its TypeScript preset is older than inline `type` imports, and it knows no `@/`.
    ...Object.fromEntries(
      sources.map(([name, text]) => [name, text.replace("'@/", "'./").replace(/, type \w+/, '')]),
    ),
    '/index.tsx': `import { createRoot } from 'react-dom/client'; import App from './App';
      createRoot(document.getElementById('root')).render(<App />);`,
  };
  const dependencies = { react: versionOf('react'), 'react-dom': versionOf('react-dom') };
  const setup = { environment: 'create-react-app', entry: '/index.tsx', dependencies };
  return `import { Sandpack } from '@codesandbox/sandpack-react';
    const options = { bundlerURL: '${bundlerURL}', activeFile: '/App.tsx', initMode: 'immediate',
      recompileMode: location.search === '?immediate' ? 'immediate' : 'delayed' };
    createRoot(document.getElementById('root')).render(
      <Sandpack files={${JSON.stringify(files)}} customSetup={${JSON.stringify(setup)}} options={options} />);`;
}

export async function serveContenders(scratch: string): Promise<Contenders> {
  const bundler = await serveStockBundler(path.join(scratch, 'bundler'));
  const pages = path.join(scratch, 'pages');
  await writePage(path.join(pages, 'stock'), stockPage(bundler), 'production');
  const floor = `import App from './${findRecipe(RECIPE)?.folder}/App';
    createRoot(document.getElementById('root')).render(<App />);`;
  await writePage(path.join(pages, 'floor'), floor, 'development');

  const frame = '<iframe sandbox="allow-scripts"></iframe>';
  const fill = `document.querySelector('iframe').srcdoc = '<meta charset="utf-8"><div id="root"></div><script defer src="page.js"><\\/script>'`;
  writeFileSync(
    path.join(pages, 'floor/framed.html'),
    `<!doctype html>${frame}<script>${fill}</script>`,
  );

  // By name, so that the bundler is another site with its own process, as it is in real use.
  const peers = (await serve(cachedHandler(pages))).replace('127.0.0.1', 'localhost');
  const site = await serve(createHandler(SITE, ''));
  return {
    ours: `${site}/hooks/use-counter/`,
    stock: `${peers}/stock/`,
    floor: `${peers}/floor/`,
    framed: `${peers}/floor/framed.html`,
  };
}
