import type { RequestListener } from 'node:http';
import { createHandler } from '../../cli/server/handler';

/** Serves a peer as our own site is served: compressed, with all but its HTML cached for good. */
export function cachedHandler(folder: string): RequestListener {
  const handler = createHandler(folder, '');
  return (request, response) => {
    if (/\.(js|json|css)$/.test(request.url ?? '')) request.url += '?v';
    handler(request, response);
  };
}
