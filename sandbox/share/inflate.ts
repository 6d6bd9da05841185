/** Deflate gains at most about 1,000 to 1, so a slice this size inflates to 1 MB at most. */
const SLICE_BYTES = 1024;

/** Gives `null` as soon as the text passes `maxBytes`. Throws on damage, zlib's checksum included. */
export async function inflate(
  bytes: Uint8Array<ArrayBuffer>,
  format: CompressionFormat,
  maxBytes: number,
): Promise<string | null> {
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(offset, (offset += SLICE_BYTES)));
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream(format)).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  for (let size = 0; size <= maxBytes;) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    size += value.length;
    text += decoder.decode(value, { stream: true });
  }
  await reader.cancel();
  return null;
}
