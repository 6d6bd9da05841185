/** In a srcdoc frame `location` is about:srcdoc, but the base URL is still the page's. */
function base(): URL {
  return new URL(/^https?:/.test(document.baseURI) ? document.baseURI : 'http://localhost/');
}

/** The absolute URL, or null if `input` is not a URL. */
export function resolve(input: string | URL): URL | null {
  try {
    return new URL(input, base());
  } catch {
    return null;
  }
}

/** The path on the demo server, or '' for another host. */
export function localPath(url: URL): string {
  return url.host === base().host ? url.pathname.replace(/(.)\/$/, '$1') : '';
}

export function shortUrl(url: URL): string {
  return localPath(url) ? url.pathname + url.search : url.href;
}

export function unreachable(url: URL, known: string[]): string {
  return (
    `Cannot reach ${shortUrl(url)}: this demo has no internet, only a simulated server. ` +
    `It answers ${known.join(', ')}.`
  );
}
