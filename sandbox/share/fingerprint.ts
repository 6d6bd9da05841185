/** FNV-1a, 32 bits. `crypto.subtle` would do, but plain HTTP lacks it. */
export function hash32(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash >>> 0;
}

/** A short name for a long text. */
export function fingerprint(text: string): string {
  return `${hash32(text).toString(36)}-${text.length.toString(36)}`;
}
