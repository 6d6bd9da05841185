import { createHash } from 'node:crypto';
import type { Stats } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { lookup } from 'mrmime';

const ENCODERS = {
  // The default quality, 11, takes seconds for a large script, and the first reader would wait.
  br: (body: Buffer) =>
    promisify(brotliCompress)(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
  gzip: (body: Buffer) => promisify(gzip)(body),
  identity: (body: Buffer) => Promise.resolve(body),
};

export type Encoding = keyof typeof ENCODERS;

export interface Asset {
  body: Buffer;
  etag: string;
}

export function contentType(file: string): string {
  if (file.endsWith('.ico')) return 'image/x-icon';
  const type = lookup(file) ?? 'application/octet-stream';
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

/** The encodings worth offering for a type, best first. Images and fonts are compressed already. */
export function encodingsFor(type: string): Encoding[] {
  return /^text\/|json|xml|wasm/.test(type) ? ['br', 'gzip', 'identity'] : ['identity'];
}

/**
 * Makes a loader that reads and compresses each file once, and again only when it changes on disk.
 * It holds at most one copy of the site for each encoding.
 */
export function createAssetLoader(): (
  file: string,
  stats: Stats,
  encoding: Encoding,
) => Promise<Asset> {
  const cache = new Map<string, { revision: string; asset: Promise<Asset> }>();
  return (file, stats, encoding) => {
    const key = `${encoding} ${file}`;
    const revision = `${stats.ctimeMs} ${stats.mtimeMs} ${stats.size}`;
    const kept = cache.get(key);
    if (kept?.revision === revision) return kept.asset;

    const asset = load(file, encoding);
    cache.set(key, { revision, asset });
    asset.catch(() => cache.delete(key));
    return asset;
  };
}

async function load(file: string, encoding: Encoding): Promise<Asset> {
  const body = await ENCODERS[encoding](await readFile(file));
  // From the content, because npm gives every file of every release the same modification time.
  return { body, etag: `"${createHash('sha256').update(body).digest('base64url').slice(0, 22)}"` };
}
