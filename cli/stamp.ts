import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** What a finished build records about itself, inside its own folder. */
export interface Stamp {
  version: 1;
  /** The hash of everything that the build was made from. */
  inputs: string;
  /** The path that the site's links start with: `''`, or such as `/docs`. */
  basePath: string;
  origin?: BuiltOrigin;
}

/** The origin that a build wrote into its own links, and where, so that a server can change it. */
export interface BuiltOrigin {
  value: string;
  /** Whether it came from `SITE_URL`, and is not just the default. */
  chosen: boolean;
  /** The byte offsets at which it starts, by file: `hooks/use-toggle/index.html`. */
  marks: Record<string, number[]>;
}

export const STAMP_FILE = '.build.json';

export function readStamp(site: string): Stamp | undefined {
  try {
    const stamp = JSON.parse(readFileSync(path.join(site, STAMP_FILE), 'utf8')) as Stamp;
    return stamp.version === 1 ? stamp : undefined;
  } catch {
    // No stamp, or half of one, means that no build finished.
    return undefined;
  }
}

export function writeStamp(site: string, stamp: Stamp): void {
  writeFileSync(path.join(site, STAMP_FILE), `${JSON.stringify(stamp)}\n`);
}
