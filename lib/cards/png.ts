import { crc32, deflateSync } from 'node:zlib';

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4);
  data.copy(bytes, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/**
 * Writes greys as a PNG in the 16 colours of `palette`, RGB triples from black's to white's. sharp
 * can't be given a palette: it can only search each image for one.
 */
export function indexedPng(pixels: Buffer, width: number, palette: number[]): Buffer {
  const height = pixels.length / width;
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header.set([4, 3], 8); // 4 bits a pixel, indexed.

  // Each row starts with a zero, for "no filter".
  const rows = Buffer.alloc((width / 2 + 1) * height);
  for (let y = 0, from = 0, to = 1; y < height; y++, to++) {
    for (let x = 0; x < width; x += 2) {
      rows[to++] = ((pixels[from++] ?? 0) & 0xf0) | ((pixels[from++] ?? 0) >> 4);
    }
  }

  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('PLTE', Buffer.from(palette)),
    chunk('IDAT', deflateSync(rows, { level: 4 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
