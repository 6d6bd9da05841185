import { statSync, type Stats } from 'node:fs';
import path from 'node:path';

export type Route =
  | { status: 200 | 404; file: string; stats: Stats }
  | { status: 302; location: string }
  | { status: 400 | 404; text: string };

/** Decides what answers a URL: a file of the site, a redirect or an error. */
export function route(site: string, basePath: string, { pathname, search }: URL): Route {
  // Redirects are temporary, since a browser would remember them for whatever uses the port next.
  if (basePath && (pathname === '/' || pathname === basePath)) {
    return { status: 302, location: `${basePath}/${search}` };
  }
  if (!pathname.startsWith(`${basePath}/`)) return notFound(site);

  let segments: string[];
  try {
    segments = pathname.slice(basePath.length).split('/').map(decodeURIComponent);
  } catch {
    return { status: 400, text: 'The address has a malformed % escape.' };
  }
  if (segments.some(isOffLimits)) return notFound(site);

  const asFolder = pathname.endsWith('/');
  const file = path.join(site, ...segments, asFolder ? 'index.html' : '');
  const stats = statFile(file);
  if (stats) return { status: 200, file, stats };
  if (!asFolder && statFile(path.join(file, 'index.html'))) {
    // A location that starts with two slashes would name another host.
    return { status: 302, location: `${pathname.replace(/^\/+/, '/')}/${search}` };
  }
  return notFound(site);
}

/** Hidden files, and anything that could step out of the site's folder on some system. */
function isOffLimits(segment: string): boolean {
  return (segment.startsWith('.') && segment !== '.well-known') || /[/\\:\0]/.test(segment);
}

function notFound(site: string): Route {
  const file = path.join(site, '404.html');
  const stats = statFile(file);
  return stats ? { status: 404, file, stats } : { status: 404, text: 'Not found.' };
}

function statFile(file: string): Stats | undefined {
  try {
    const stats = statSync(file);
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}
