/** SITE_URL's sub-path, with no trailing slash. next.config.mjs inlines it. */
export const BASE_PATH: string = process.env.HOOKBOOK_BASE_PATH ?? '';

/** For fetches and plain anchors. Next's Link and router add the base path themselves. */
export function withBasePath(path: string): string {
  return BASE_PATH + path;
}

export function absoluteUrl(path: string): string {
  return (process.env.HOOKBOOK_ORIGIN ?? 'http://localhost:3000') + withBasePath(path);
}
