/** Describes a body as JSON, as far as it can be read without waiting. */
export function describeBody(body: unknown): unknown {
  if (typeof body !== 'object' || body === null) return body ?? null;
  if (isStream(body)) return ['stream'];
  if (isBlob(body)) return [body.type, body.size, (body as File).name];
  if ('byteLength' in body) return ['bytes', digestOnce(body as BufferSource)];
  if (!isForm(body)) return body;
  const fields = [...body].map(([name, value]) => [name, describeBody(value)]);
  return ['sort' in body ? 'query' : 'form', fields];
}

/** The blobs and files in a body. Their contents take time to read. */
export function blobsIn(body: unknown): Blob[] {
  const parts = isForm(body) ? [...body].map(([, value]) => value) : [body];
  return parts.filter(isBlob);
}

/** Whether two lists of the same length hold the same bytes. */
export async function sameBlobs(a: Blob[], b: Blob[]): Promise<boolean> {
  for (const [index, blob] of a.entries()) {
    const other = b[index] ?? blob;
    if (blob === other) continue;
    const [x, y] = await Promise.all([blob, other].map(digestBlob));
    if (x !== y) return false;
  }
  return true;
}

// These test for members, because `instanceof` fails for an iframe's objects.

export function isStream(body: unknown): body is ReadableStream {
  return 'getReader' in Object(body) || Symbol.asyncIterator in Object(body);
}

function isBlob(body: unknown): body is Blob {
  return 'size' in Object(body) && 'slice' in Object(body);
}

function isForm(body: unknown): body is FormData | URLSearchParams {
  return 'getAll' in Object(body);
}

/** Gives `undefined` for a file that can't be read, such as a deleted one. */
function digestBlob(blob: Blob): Promise<string | undefined> {
  const bytes = new Promise<ArrayBuffer>((resolve, reject) => {
    if (blob.arrayBuffer) return resolve(blob.arrayBuffer());
    // jsdom, where many tests run, has only this older way.
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = reject;
    reader.readAsArrayBuffer(blob);
  });
  return bytes.then(digest, () => undefined);
}

const LARGE = 2 ** 20;
const digests = new WeakMap<BufferSource, string>();

/** Reads a large buffer only once, since this runs on every render. */
function digestOnce(source: BufferSource): string {
  const text = digests.get(source) ?? digest(source);
  if (source.byteLength > LARGE) digests.set(source, text);
  return text;
}

/** Sums up any number of bytes as a short text: a 64-bit hash. */
function digest(source: BufferSource): string {
  // A buffer that was handed to a worker is empty, and throws if it is read.
  if (source.byteLength === 0) return '';
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  let a = 1;
  let b = 2;
  for (const byte of bytes) {
    a = Math.imul(a ^ (a >>> 15) ^ byte, 0x85ebca6b);
    b = Math.imul(b ^ (b >>> 13) ^ byte, 0xc2b2ae35);
  }
  return [bytes.length, a, b].join();
}
