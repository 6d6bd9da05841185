import { fetchFile } from './fetch-file';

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

// On the global, because the early start is a bundle of its own and downloads the same files.
const shared = globalThis as { hookbookDownloads?: Map<string, Promise<unknown>> };
const downloads = (shared.hookbookDownloads ??= new Map<string, Promise<unknown>>());

/** Fetches a file of this site once. After a failure, the next call tries again. */
function once<Body>(url: string, read: (file: Blob) => Body | Promise<Body>): Promise<Body> {
  let body = downloads.get(url) as Promise<Body> | undefined;
  if (!body) {
    body = fetchFile(url).then(read);
    body.catch(() => downloads.delete(url));
    downloads.set(url, body);
  }
  return body;
}

export function fetchText(url: string): Promise<string> {
  return once(url, (file) => file.text());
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
 * blob, a script is never decoded on the page's thread.
 */
export function fetchScript(name: string): Promise<Blob> {
  return once(assetUrl(name), (file) => file);
}
