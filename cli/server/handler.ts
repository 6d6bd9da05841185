import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import path from 'node:path';
import Negotiator from 'negotiator';
import type { Relocator } from '../origin/relocator';
import { contentType, createAssetLoader, encodingsFor, type Encoding } from './assets';
import { isImmutable } from './immutable';
import { route } from './route';

/** Answers requests from the files of a static export. With no `relocate`, they are sent as built. */
export function createHandler(
  site: string,
  basePath: string,
  relocate?: Relocator,
): RequestListener {
  const loadAsset = createAssetLoader();

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Cache-Control', 'no-cache');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return sendText(response.setHeader('Allow', 'GET, HEAD'), 405, 'Only GET and HEAD work.');
    }
    if (!request.url?.startsWith('/')) return sendText(response, 400, 'Ask for a path.');

    const url = new URL(`http://localhost${request.url}`);
    const found = route(site, basePath, url);
    if ('text' in found) return sendText(response, found.status, found.text);
    if ('location' in found) {
      return sendText(response.setHeader('Location', found.location), found.status, 'Moved.');
    }

    const type = contentType(found.file);
    const encoding = chooseEncoding(request, encodingsFor(type));
    const name = path.relative(site, found.file).replaceAll(path.sep, '/');
    const rewrite = relocate?.(name, request.headers.host);
    const { body, etag, version } = await loadAsset(found.file, found.stats, encoding, rewrite);
    response.setHeader('Vary', 'Accept-Encoding');
    if (found.status === 200) {
      response.setHeader('ETag', etag);
      if (isImmutable(name, url.searchParams.get('v'), version)) {
        response.setHeader('Cache-Control', 'public, max-age=31536000, immutable');
      }
      if (request.headers['if-none-match']?.includes(etag)) {
        response.writeHead(304).end();
        return;
      }
    }
    if (encoding !== 'identity') response.setHeader('Content-Encoding', encoding);
    response.writeHead(found.status, { 'Content-Type': type, 'Content-Length': body.length });
    response.end(body);
  }

  return (request, response) => {
    respond(request, response).catch((error: unknown) => {
      console.error(error);
      sendText(response, 500, 'The file could not be read.');
    });
  };
}

/** Browsers list gzip before br without preferring it, so among those accepted our order wins. */
function chooseEncoding(request: IncomingMessage, offered: Encoding[]): Encoding {
  const accepted = new Negotiator(request).encodings(offered);
  return offered.find((encoding) => accepted.includes(encoding)) ?? 'identity';
}

function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}
