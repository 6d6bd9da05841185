import { createHash } from 'node:crypto';
import type { Stats } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { lookup } from 'mrmime';
import { revisionOf } from '../revision';
import { createCache } from './cache';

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
  /** What the build puts in `?v=` for this content. */
  version: string;
}

/** A change to a file's content. Equal keys must mean the same change. */
export interface Rewrite {
  key: string;
  apply: (content: Buffer) => Buffer;
}

/** Room for the whole site, compressed, under a few host names. */
const REWRITTEN_BYTES = 64 * 1024 * 1024;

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
 * It holds at most one copy of the site for each encoding. Clients can ask for any number of
 * rewrites, so those have a limited cache of their own, and never push out the rest.
 */
export function createAssetLoader(
  rewrittenBytes: number = REWRITTEN_BYTES,
): (file: string, stats: Stats, encoding: Encoding, rewrite?: Rewrite) => Promise<Asset> {
  // A short buffer can be a view of a longer one, and keeps all of that in memory.
  const sizeOf = ({ body }: Asset): number => body.buffer.byteLength;
  const asBuilt = createCache(Infinity, sizeOf);
  const rewritten = createCache(rewrittenBytes, sizeOf);
  return (file, stats, encoding, rewrite) => {
    const key = `${encoding} ${file}`;
    const make = (): Promise<Asset> => load(file, encoding, rewrite);
    return rewrite
      ? rewritten(`${rewrite.key} ${key}`, revisionOf(stats), make)
      : asBuilt(key, revisionOf(stats), make);
  };
}

async function load(file: string, encoding: Encoding, rewrite?: Rewrite): Promise<Asset> {
  const built = await readFile(file);
  const content = rewrite ? rewrite.apply(built) : built;
  const hash = createHash('sha256').update(content).digest('hex');
  return {
    body: await ENCODERS[encoding](content),
    // From the content, because npm gives every file of every release the same modification time.
    etag: `"${hash.slice(0, 32)}-${encoding}"`,
    version: hash.slice(0, 10),
  };
}
