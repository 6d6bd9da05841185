// Writes and reads the fragment of a link. docs/sharing.md describes both versions.
import { deflateSync } from 'fflate';
import * as v from 'valibot';
import { limitFault, MAX_BYTES, pathFault, TOO_MUCH_SOURCE, type Changes } from '../changes';
import type { Files } from '../project';
import { hash32 } from './fingerprint';
import { inflate } from './inflate';
import { applyPatch, makePatch, type Patch } from './patch';

/** What a link carries. */
export interface SharedCode {
  /** The snapshot that the changes were made to. Version 1 doesn't say. */
  snapshot?: string;
  /** Like `Changes`, but a file can be a patch of the snapshot's. */
  files: Record<string, string | Patch | null>;
  strictMode?: boolean;
}

export interface LinkFault {
  fault: 'cut' | 'corrupt' | 'newer' | 'too-large';
  message: string;
}

/** JSON can spend six bytes on one, and the paths need room too. */
const MAX_JSON_BYTES = 6 * MAX_BYTES + 500_000;
/** Together these take the six bytes that zlib's wrapper takes in version 1, and no more. */
const CHECKSUM_BYTES = 3;
const SNAPSHOT_BYTES = 3;

const CUT: LinkFault = {
  fault: 'cut',
  message:
    'This link was cut short: a whole one ends in “.v1” or “.v2”. Copy all of it, or ask for it again.',
};

function corrupt(cause: string): LinkFault {
  return { fault: 'corrupt', message: `This link is corrupt: ${cause}. Ask for it again.` };
}

function tooLarge(cause: string): LinkFault {
  return { fault: 'too-large', message: `This link is too large: it has ${cause}.` };
}

export function newer(cause: string): LinkFault {
  const message = `This link comes from a newer version of Hookbook (${cause}). Reload the page, or ask for this site to be updated.`;
  return { fault: 'newer', message };
}

const wholeFile = v.nullable(v.string());
const patch = v.array(v.union([v.string(), v.pipe(v.number(), v.safeInteger())]));

function payloadSchema(file: v.GenericSchema): v.GenericSchema<unknown, SharedCode> {
  return v.object({
    // Not v.record, which would take an array, and pass over some keys in silence.
    files: v.custom<SharedCode['files']>(
      (files) =>
        files instanceof Object &&
        !Array.isArray(files) &&
        Object.values(files).every((value) => v.is(file, value)),
    ),
    strictMode: v.fallback(v.optional(v.boolean()), undefined),
  });
}

// `btoa` and `atob` hold bytes in a string, one to a character.
function toBinary(bytes: ArrayLike<number>): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

function toBytes(binary: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
}

function checksum(binary: string): string {
  const hash = hash32(binary);
  return toBinary([(hash >>> 16) & 0xff, (hash >>> 8) & 0xff, (hash ^ (hash >>> 24)) & 0xff]);
}

/**
 * The fragment of a link, with its `#`.
 *
 * @param originals The snapshot's text of the files that may go as patches.
 */
export function encodeLink(
  { snapshot, files, strictMode }: { snapshot: string; files: Changes; strictMode: boolean },
  originals: Files = {},
): string {
  const patched = Object.entries(files).map(([path, text]) => {
    const original = originals[path];
    const steps = text && original ? makePatch(original, text) : null;
    return [
      path,
      steps && JSON.stringify(steps).length < JSON.stringify(text).length ? steps : text,
    ];
  });
  const deflate = (payload: object): Uint8Array => {
    const json = JSON.stringify({ files: payload, strictMode: strictMode || undefined });
    return deflateSync(new TextEncoder().encode(json), { level: 9 });
  };
  const [whole, short] = [deflate(files), deflate(Object.fromEntries(patched))];

  const id = snapshot.replace(/../g, (hex) => toBinary([parseInt(hex, 16)]));
  const body = id + toBinary(short.length < whole.length ? short : whole);
  const base64 = btoa(checksum(body) + body);
  return `#code=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}.v2`;
}

/** Gives all of a link's files, or says why it can't. */
export async function decodeLink(fragment: string): Promise<SharedCode | LinkFault> {
  // Whatever follows the version is the sentence that the link stood in.
  const [, payload, version = ''] = /^#code=(.*?)\.v(\d+)/s.exec(withoutEscapes(fragment)) ?? [];
  if (payload === undefined) return CUT;
  if (Number(version) > 2) return newer(`link format ${version.slice(0, 9)}`);
  if (version !== '1' && version !== '2') return corrupt('its version is unknown');

  let unpacked: Unpacked;
  let json: unknown;
  try {
    // atob skips white space, so a link that a mail program has wrapped still opens.
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    unpacked = await (version === '1' ? unpackVersion1 : unpackVersion2)(binary);
    if (unpacked.text === null) return tooLarge(TOO_MUCH_SOURCE);
    json = JSON.parse(unpacked.text);
  } catch {
    return corrupt('part of it is missing or was changed');
  }

  const file = version === '1' ? wholeFile : v.union([wholeFile, patch]);
  const parsed = v.safeParse(payloadSchema(file), json);
  if (!parsed.success) return corrupt('it holds no list of files');
  const { files, strictMode } = parsed.output;
  // A patch counts as a file now, and for its size once it has been applied.
  const counted = Object.entries(files).map(([path, text]) => [
    path,
    Array.isArray(text) ? '' : text,
  ]);
  const excess = limitFault(Object.fromEntries(counted));
  if (excess) return tooLarge(excess);
  for (const path of Object.keys(files)) {
    const fault = pathFault(path);
    if (fault) return corrupt(`it names the file "${path.slice(0, 60)}", but ${fault}`);
  }
  const { snapshot } = unpacked;
  return snapshot ? { snapshot, files, strictMode: strictMode ?? false } : parsed.output;
}

/** Makes every file of a link whole, from the snapshot's text of those that are patches. */
export function applyPatches(
  { files }: SharedCode,
  originals: Files,
): { files: Changes } | LinkFault {
  const whole: Changes = {};
  for (const [path, value] of Object.entries(files)) {
    const original = originals[path];
    if (!Array.isArray(value)) whole[path] = value;
    else if (original === undefined || (whole[path] = applyPatch(original, value)) === null) {
      return corrupt(`its change to "${path.slice(0, 60)}" doesn’t fit this example`);
    }
  }
  const excess = limitFault(whole);
  return excess ? tooLarge(excess) : { files: whole };
}

interface Unpacked {
  /** The JSON, or `null` if there is too much of it. */
  text: string | null;
  snapshot?: string;
}

async function unpackVersion1(binary: string): Promise<Unpacked> {
  return { text: await inflate(toBytes(binary), 'deflate', MAX_JSON_BYTES) };
}

async function unpackVersion2(binary: string): Promise<Unpacked> {
  const body = binary.slice(CHECKSUM_BYTES);
  if (!binary.startsWith(checksum(body))) throw new Error('The checksum is wrong.');
  const id = toBytes(body.slice(0, SNAPSHOT_BYTES));
  return {
    snapshot: Array.from(id, (byte) => byte.toString(16).padStart(2, '0')).join(''),
    text: await inflate(toBytes(body.slice(SNAPSHOT_BYTES)), 'deflate-raw', MAX_JSON_BYTES),
  };
}

/** Undoes percent-encoding, single or repeated. Unlike decodeURIComponent, it never throws. */
function withoutEscapes(text: string): string {
  return text.replace(/%(?:25)*([0-9a-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
