/** What the page's `<meta name="hookbook-assets">` holds. */
export interface AssetManifest {
  basePath: string;
  /** A hash of each file in public/sandbox/. */
  versions: Record<string, string>;
}

function manifest(): AssetManifest {
  const meta = document.querySelector<HTMLMetaElement>('meta[name="hookbook-assets"]');
  return JSON.parse(meta?.content ?? '{"basePath":"","versions":{}}');
}

/** The hash is in the query, not the name, so the address outlives a redeployment. */
export function assetUrl(name: string, { basePath, versions }: AssetManifest = manifest()): string {
  return `${basePath}/sandbox/${name}?v=${versions[name]}`;
}

/** For a file that is named after its content. */
export function sandboxUrl(name: string): string {
  return `${manifest().basePath}/sandbox/${name}`;
}

// On the global, because the start-up script is a bundle of its own and downloads the same files.
const shared = globalThis as { hookbookDownloads?: Map<string, Promise<unknown>> };
const downloads = (shared.hookbookDownloads ??= new Map<string, Promise<unknown>>());

/** Fetches a file of this site once. After a failure, the next call tries again. */
function download<Body>(url: string, read: (response: Response) => Promise<Body>): Promise<Body> {
  let body = downloads.get(url) as Promise<Body> | undefined;
  if (!body) {
    body = fetch(url).then((response) => {
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      return read(response);
    });
    body.catch(() => downloads.delete(url));
    downloads.set(url, body);
  }
  return body;
}

export function fetchText(url: string): Promise<string> {
  return download(url, (response) => response.text());
}

/** Like `fetchText`, for a caller that keeps the text itself. */
export function takeText(url: string): Promise<string> {
  const text = fetchText(url);
  downloads.delete(url);
  return text;
}

export function fetchAsset(name: string): Promise<string> {
  return fetchText(assetUrl(name));
}

/**
 * Frames don't share the page's cache, so the page fetches their scripts and hands them over. As a
 * blob, a script is never decoded or copied on the page's thread.
 */
export function fetchScript(name: string): Promise<Blob> {
  return download(assetUrl(name), (response) => response.blob());
}
