const NAME_OR_IPV6 = /^(?:[\w-]{1,63}(?:\.[\w-]{1,63})*\.?|\[[\da-f:.]+\])$/i;

/**
 * Whether a host name is safe in HTML, JSON, XML and Markdown with no escaping. `URL` alone is not
 * enough: it allows quotes and `&`.
 *
 * @param {string} name
 * @returns {boolean}
 */
export function isPlainHostName(name) {
  return name.length <= 254 && NAME_OR_IPV6.test(name);
}

/**
 * Splits the SITE_URL setting. Plain JavaScript, because next.config.mjs imports it.
 *
 * @param {string | undefined} setting
 * @param {string} [source] What an error calls the setting.
 * @returns {{ origin: string, basePath: string }} The base path has no trailing slash.
 */
export function parseSiteUrl(setting, source = 'SITE_URL') {
  const text = setting?.trim() || 'http://localhost:3000';
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.search || url.hash) {
    throw new Error(
      `${source} is "${text}". It must be an http(s) address with no query or fragment, such as https://docs.example.com/hooks/.`,
    );
  }
  if (!isPlainHostName(url.hostname)) {
    throw new Error(`${source} is "${text}", but "${url.hostname}" is not a valid host name.`);
  }
  return { origin: url.origin, basePath: url.pathname.replace(/\/+$/, '') };
}
