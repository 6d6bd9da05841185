/**
 * What Next writes for the origin while it builds. No author writes this, so
 * cli/origin/mark-site.ts can tell the site's own links from text that only looks like one.
 */
export const STAND_IN_ORIGIN = 'http://hookbook-stand-in.invalid';

/** SITE_URL's sub-path, with no trailing slash. next.config.mjs inlines it. */
export const BASE_PATH: string = process.env.HOOKBOOK_BASE_PATH ?? '';

/** For fetches and plain anchors. Next's Link and router add the base path themselves. */
export function withBasePath(path: string): string {
  return BASE_PATH + path;
}

/** For server components and routes only: `--url` can't change an origin in a client's script. */
export function absoluteUrl(path: string): string {
  // Only the site's build sets HOOKBOOK_OUT, and its last step replaces the stand-in.
  const origin = process.env.HOOKBOOK_OUT ? STAND_IN_ORIGIN : process.env.HOOKBOOK_ORIGIN;
  return (origin ?? 'http://localhost:3000') + withBasePath(path);
}
