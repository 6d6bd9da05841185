import { statSync } from 'node:fs';
import path from 'node:path';
import { revisionOf } from '../revision';
import type { Rewrite } from '../server/assets';
import { readStamp, STAMP_FILE, type BuiltOrigin } from '../stamp';
import { originOfHost } from './host-header';

/** How to make a file name the right origin for a request, or nothing if it is right as built. */
export type Relocator = (name: string, hostHeader: string | undefined) => Rewrite | undefined;

interface Origins {
  /** Named whatever the request and the build say. */
  fixed?: string;
  /** Named when the request has no valid `Host`. */
  fallback: string;
}

export function createRelocator(site: string, { fixed, fallback }: Origins): Relocator {
  let known: { revision: string; built?: BuiltOrigin } = { revision: '' };

  return (name, hostHeader) => {
    // The site can be built again while it is served, which moves the marks.
    const stats = statSync(path.join(site, STAMP_FILE), { throwIfNoEntry: false });
    const revision = stats ? revisionOf(stats) : '';
    if (revision !== known.revision) known = { revision, built: readStamp(site)?.origin };

    const { built } = known;
    if (!built || !Object.hasOwn(built.marks, name)) return undefined;
    const origin = fixed ?? (built.chosen ? built.value : (originOfHost(hostHeader) ?? fallback));
    if (origin === built.value) return undefined;
    return {
      key: `${origin} ${revision}`,
      apply: (content) => replaceAt(content, built.marks[name] ?? [], built.value, origin),
    };
  };
}

function replaceAt(content: Buffer, offsets: number[], from: string, to: string): Buffer {
  const parts: Buffer[] = [];
  let done = 0;
  for (const offset of offsets) {
    // A file that was edited after the build is safer whole, with the old origin.
    if (content.toString('latin1', offset, offset + from.length) !== from) return content;
    parts.push(content.subarray(done, offset), Buffer.from(to));
    done = offset + from.length;
  }
  return Buffer.concat([...parts, content.subarray(done)]);
}
