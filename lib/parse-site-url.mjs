/**
 * Splits the SITE_URL setting. Plain JavaScript, because next.config.mjs imports it.
 *
 * @param {string | undefined} setting
 * @returns {{ origin: string, basePath: string }} The base path has no trailing slash.
 */
export function parseSiteUrl(setting) {
  const text = setting?.trim() || 'http://localhost:3000';
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.search || url.hash) {
    throw new Error(
      `SITE_URL is "${text}". It must be an http(s) address with no query or fragment, such as https://docs.example.com/hooks/.`,
    );
  }
  return { origin: url.origin, basePath: url.pathname.replace(/\/+$/, '') };
}
