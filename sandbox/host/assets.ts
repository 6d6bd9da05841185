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

// On the global, because early-start.ts is a bundle of its own and downloads the same files.
const shared = globalThis as { hookbookDownloads?: Map<string, Promise<string>> };
const downloads = (shared.hookbookDownloads ??= new Map<string, Promise<string>>());

/** Fetches a file of this site once. After a failure, the next call tries again. */
export function fetchText(url: string): Promise<string> {
  let download = downloads.get(url);
  if (!download) {
    download = fetch(url).then((response) => {
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      return response.text();
    });
    download.catch(() => downloads.delete(url));
    downloads.set(url, download);
  }
  return download;
}

/** Frames don't share the page's cache, so the page fetches their scripts and hands them over. */
export function fetchAsset(name: string): Promise<string> {
  return fetchText(assetUrl(name));
}
