import createMDX from '@next/mdx';
import path from 'node:path';
import { parseSiteUrl } from './lib/parse-site-url.mjs';

const { origin, basePath } = parseSiteUrl(process.env.SITE_URL);

// Turbopack hands these options to another process, so plugins are named, not imported.
const withMDX = createMDX({
  options: {
    remarkPlugins: ['remark-frontmatter', 'remark-gfm', path.resolve('lib/remark-code-meta.mjs')],
    rehypePlugins: ['rehype-slug'],
  },
});

export default withMDX({
  output: 'export',
  // In an export, this names the folder that the site is written to.
  ...(process.env.HOOKBOOK_OUT && { distDir: process.env.HOOKBOOK_OUT }),
  trailingSlash: true,
  basePath,
  env: { HOOKBOOK_ORIGIN: origin, HOOKBOOK_BASE_PATH: basePath },
  // Only the build runs these. Bundling them is slow, and breaks the path to esbuild's binary.
  serverExternalPackages: [
    'esbuild',
    'fontkit',
    '@typescript-eslint/scope-manager',
    '@typescript-eslint/typescript-estree',
  ],
  turbopack: { root: import.meta.dirname },
  // `npm test` checks the types; a second check would only slow the first `npm start`.
  typescript: { ignoreBuildErrors: true },
  devIndicators: false,
  // Otherwise `npm run dev` writes an AGENTS.md into the checkout.
  agentRules: false,
  experimental: { agentUpgrade: false },
});
