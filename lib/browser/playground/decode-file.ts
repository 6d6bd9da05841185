import { withUnixLineEnds } from '@/sandbox/changes';

const SAVE_AS_UTF8 = 'Save it as UTF-8 and open it again';

/** Control characters that no text has. Tab, line ends, form feed and escape are allowed. */
// eslint-disable-next-line no-control-regex -- finding them is the point
const CONTROLS = /[\0-\x08\x0e-\x19]/;

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** Source code is mostly ASCII, so UTF-16 without a mark shows as a zero in every other byte. */
function detectEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const zeros = (parity: number): number =>
    bytes.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= bytes.length / 8) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/**
 * A file's text, with no byte-order mark and with `\n` line ends. It never guesses a legacy code
 * page: it throws, with a message that goes after the file's name.
 */
export function decodeFile(bytes: Uint8Array): string {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw new Error(`it is UTF-32 text. ${SAVE_AS_UTF8}`);
  }
  const encoding = detectEncoding(bytes);
  const text = withUnixLineEnds(new TextDecoder(encoding).decode(bytes));
  const lineAt = (index: number): number => text.slice(0, index).split('\n').length;
  const control = text.search(CONTROLS);
  if (control >= 0) throw new Error(`line ${lineAt(control)} holds binary data, not text`);
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = lineAt(text.indexOf('\uFFFD'));
    throw new Error(`line ${line} is not valid ${encoding.toUpperCase()}. ${SAVE_AS_UTF8}`);
  }
  // A tool that added a second mark, or DOS's end-of-file character, meant nothing by it.
  // eslint-disable-next-line no-control-regex -- that character is a control character
  return text.replace(/^\uFEFF+|\x1a$/g, '');
}
