import { zlibSync } from 'fflate';
import * as v from 'valibot';
import { limitFault, MAX_BYTES, pathFault, TOO_MUCH_SOURCE, type Changes } from '../changes';

/** What a link carries. */
export interface SharedCode {
  files: Changes;
  strictMode?: boolean;
}

export interface LinkFault {
  fault: 'cut' | 'corrupt' | 'newer' | 'too-large';
  message: string;
}

/** JSON can spend six bytes on one, and the paths need room too. */
const MAX_JSON_BYTES = 6 * MAX_BYTES + 500_000;
/** Deflate gains at most about 1,000 to 1, so a slice this size inflates to 1 MB at most. */
const SLICE_BYTES = 1024;

const CUT: LinkFault = {
  fault: 'cut',
  message:
    'This link was cut short: a whole one ends in “.v1”. Copy all of it, or ask for it again.',
};

function corrupt(cause: string): LinkFault {
  return { fault: 'corrupt', message: `This link is corrupt: ${cause}. Ask for it again.` };
}

function tooLarge(cause: string): LinkFault {
  return { fault: 'too-large', message: `This link is too large: it has ${cause}.` };
}

const payloadSchema = v.object({
  // Not v.record, which would take an array, and pass over some keys in silence.
  files: v.custom<Changes>(
    (files) =>
      files instanceof Object &&
      !Array.isArray(files) &&
      Object.values(files).every((text) => text === null || typeof text === 'string'),
  ),
  strictMode: v.fallback(v.optional(v.boolean()), undefined),
});

/** The fragment of a link, with its `#`. It is synchronous, so that a click can copy it. */
export function encodeLink(code: SharedCode): string {
  const bytes = zlibSync(new TextEncoder().encode(JSON.stringify(code)), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#code=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}.v1`;
}

/** Gives all of a link's files, or says why it can't. */
export async function decodeLink(fragment: string): Promise<SharedCode | LinkFault> {
  // Whatever follows the version is the sentence that the link stood in.
  const [, payload, version] = /^#code=(.*?)\.v(\d+)/s.exec(withoutEscapes(fragment)) ?? [];
  if (payload === undefined) return CUT;
  if (Number(version) > 1) {
    const message = `This link comes from a newer version of Hookbook (link format ${version?.slice(0, 9)}). Reload the page, or ask for this site to be updated.`;
    return { fault: 'newer', message };
  }
  if (version !== '1') return corrupt('its version is unknown');

  let json: unknown;
  try {
    // atob skips white space, so a link that a mail program has wrapped still opens.
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const text = await inflate(Uint8Array.from(binary, (letter) => letter.charCodeAt(0)));
    if (text === null) return tooLarge(TOO_MUCH_SOURCE);
    json = JSON.parse(text);
  } catch {
    return corrupt('part of it is missing or was changed');
  }

  const parsed = v.safeParse(payloadSchema, json);
  if (!parsed.success) return corrupt('it holds no list of files');
  const excess = limitFault(parsed.output.files);
  if (excess) return tooLarge(excess);
  for (const path of Object.keys(parsed.output.files)) {
    const fault = pathFault(path);
    if (fault) return corrupt(`it names the file "${path.slice(0, 60)}", but ${fault}`);
  }
  return parsed.output;
}

/** Undoes percent-encoding, single or repeated. Unlike decodeURIComponent, it never throws. */
function withoutEscapes(text: string): string {
  return text.replace(/%(?:25)*([0-9a-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** Gives `null` as soon as the text passes the limit. The platform's decoder checks the checksum. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string | null> {
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(offset, (offset += SLICE_BYTES)));
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  for (let size = 0; size <= MAX_JSON_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    size += value.length;
    text += decoder.decode(value, { stream: true });
  }
  await reader.cancel();
  return null;
}
