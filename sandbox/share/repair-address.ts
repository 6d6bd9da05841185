const MANGLED =
  /^([^#]*\/(?:recipes\/[a-z0-9-]+|playground)\/)(?:%23(code.*)|(?:[^\w%#/]|_|%\w\w)+)$/;

/** Mends a share link's path, if it has taken in trailing punctuation or an encoded `#`. */
export function repairAddress(address: string): string | null {
  const [, page, code] = MANGLED.exec(address) ?? [];
  return page ? page + (code ? `#${code}` : '') : null;
}
