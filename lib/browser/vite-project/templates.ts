// The text of the files that a downloaded project has around the reader's own.

export function indexHtml(name: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="UTF-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="data:," />
    <title>${name}</title>
  </head>
  <body>
    <div id="root"></div>
    <script type="module" src="/setup/main.tsx"></script>
  </body>
</html>
`;
}

export const THEME = `// base.css has a dark palette, for when the system asks for one.
const dark = matchMedia('(prefers-color-scheme: dark)');

function apply(): void {
  document.documentElement.dataset.theme = dark.matches ? 'dark' : 'light';
}

dark.addEventListener('change', apply);
apply();
`;

export const START_NETWORK = `import { installDemoNetwork } from './network';

// Answers /api/… and /ws/… inside the page. Every other address goes to the real network.
installDemoNetwork({ passThrough: true });
`;

interface MainOptions {
  entry: string;
  /** Whether the code is able to make a React root of its own. */
  mayMountItself: boolean;
  strictMode: boolean;
  network: boolean;
}

export function main({ entry, mayMountItself, strictMode, network }: MainOptions): string {
  const setup = `import './base.css';\nimport './theme';\n${network ? "import './start-network';\n" : ''}`;
  const from = JSON.stringify(`../src${entry}`).replace(/^"([^']*)"$/, "'$1'");
  const app = strictMode ? '<StrictMode><App /></StrictMode>' : '<App />';
  const imports = `${setup}${strictMode ? "import { StrictMode } from 'react';\n" : ''}import { createRoot } from 'react-dom/client';`;
  const render = `createRoot(document.getElementById('root')!).render(${app});`;
  if (!mayMountItself) return `${imports}\nimport App from ${from};\n\n${render}\n`;

  // As in sandbox/frame/mount.ts, what counts is whether a root was made while the code loaded.
  return `${imports}
import * as entry from ${from};

// React marks the document when the first root is made. Code that made one has mounted itself.
const mounted = Object.keys(document).some((key) => key.startsWith('_reactListening'));
const App = Reflect.get(entry, 'default');
if (App && !mounted) ${render}
`;
}

const JSX_IN_JS = `
/** Vite expects JSX only in .jsx and .tsx files. */
const jsxInJs: Plugin = {
  name: 'jsx-in-js',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.js') || id.includes('/node_modules/')) return null;
    return transformWithOxc(code, id, { lang: 'tsx', jsx: { runtime: 'automatic' } });
  },
};
`;

export function viteConfig(hasJs: boolean): string {
  return `import react from '@vitejs/plugin-react';
import { defineConfig${hasJs ? ', transformWithOxc, type Plugin' : ''} } from 'vite';
${hasJs ? JSX_IN_JS : ''}
export default defineConfig({
  plugins: [${hasJs ? 'jsxInJs, ' : ''}react()],
  resolve: { tsconfigPaths: true, extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.json'] },
${hasJs ? "  optimizeDeps: { rolldownOptions: { moduleTypes: { '.js': 'jsx' } } },\n" : ''}});
`;
}

export const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    lib: ['DOM', 'DOM.Iterable', 'ESNext'],
    module: 'ESNext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    strict: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    noEmit: true,
    types: ['vite/client'],
    paths: {
      '@/*': ['./src/*', './src/src/*'],
      hookbook: ['./setup/hookbook.ts'],
      'hookbook/*': ['./src/hooks/*'],
    },
  },
  include: ['src', 'setup'],
  exclude: ['**/*.test.*', '**/*.fake.*'],
};

export function readme(name: string, network: boolean): string {
  const simulated = `
Requests to \`/api/…\` and \`/ws/…\` are answered by the simulated server in \`setup/network/\`. To use a
real one, remove the import of \`./start-network\` from \`setup/main.tsx\`.
`;
  return `# ${name}

\`\`\`sh
npm install
npm run dev        # serve it, and reload on each change
npm run build      # write the site to dist/
npm run typecheck
\`\`\`

Your code is in \`src/\`, with any library hooks that it imports in \`src/hooks/\`. \`setup/\` has what the
Hookbook preview supplied: the mounting code and the base styles.
${network ? simulated : ''}`;
}
