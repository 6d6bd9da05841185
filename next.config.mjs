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
  trailingSlash: true,
  basePath,
  env: { HOOKBOOK_ORIGIN: origin, HOOKBOOK_BASE_PATH: basePath },
  // It measures each hook's size, and finds its binary by a path that bundling would break.
  serverExternalPackages: ['esbuild'],
  turbopack: { root: import.meta.dirname },
  // `npm test` checks the types; a second check would only slow the first `npm start`.
  typescript: { ignoreBuildErrors: true },
  devIndicators: false,
});
