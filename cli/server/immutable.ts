const VERSIONED_BY_QUERY = /^(sandbox\/.+|recipes\/[^/]+\/project\.json)$/;

/**
 * Whether a file's address will always give this content. After a redeployment, an old tab asks for
 * a version that is gone. It gets today's file, which must not be kept under the old address.
 */
export function isImmutable(name: string, askedVersion: string | null, version: string): boolean {
  if (name.startsWith('_next/static/')) return true;
  return VERSIONED_BY_QUERY.test(name) && askedVersion === version;
}
