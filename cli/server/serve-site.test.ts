import { once } from 'node:events';
import { statSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder, writeFiles } from '../../scripts/testing/temp-folder';
import { createAssetLoader } from './assets';
import { checkAddress } from './listen';
import { serveSite } from './serve-site';

const SCRIPT = 'console.log("héllo");\n'.repeat(200);
const IMMUTABLE = 'public, max-age=31536000, immutable';
const ANY_PORT = { host: '127.0.0.1', port: 0 };

async function start(basePath = '') {
  const root = tempFolder({
    'beside.txt': 'not part of the site',
    // Written out, as a frozen sample of the stamp's format.
    'out/.build.json': `{"version":1,"inputs":"abc","basePath":"${basePath}"}`,
    'out/index.html': 'home',
    'out/404.html': 'lost',
    'out/hooks/use-counter/index.html': 'counter',
    'out/_next/static/[slug]/app.js': SCRIPT,
    'out/sandbox/frame.js': SCRIPT,
    'out/card.png': 'picture',
  });
  const site = path.join(root, 'out');
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const { server, url } = await serveSite(site, ANY_PORT);
  onTestFinished(() => {
    log.mockRestore();
    server.close();
  });
  const port = Number(new URL(url).port);

  // Not fetch, which would tidy the path and decompress the body.
  async function get(target: string, headers = {}, method = 'GET') {
    const sent = request({ host: '127.0.0.1', port, path: target, headers, method, agent: false });
    const [response] = (await once(sent.end(), 'response')) as [IncomingMessage];
    const body = await buffer(response);
    return { status: response.statusCode, headers: response.headers, body, text: String(body) };
  }
  return { get, site, port, log };
}

describe('the site server', () => {
  it('prints its URL and serves pages', async () => {
    const { get, log, port } = await start();
    expect(log).toHaveBeenCalledWith(`Hookbook is running at http://127.0.0.1:${port}/`);
    expect(await get('/hooks/use-counter/?a=1')).toMatchObject({
      status: 200,
      text: 'counter',
      headers: { 'content-type': 'text/html; charset=utf-8' },
    });
    expect(await get('/', {}, 'HEAD')).toMatchObject({
      text: '',
      headers: { 'content-length': '4' },
    });
    expect((await get('/', {}, 'POST')).status).toBe(405);
  });

  it('adds a missing slash, keeping the query and the host', async () => {
    const { get } = await start();
    expect((await get('/hooks/use-counter?a=1')).headers.location).toBe('/hooks/use-counter/?a=1');
    expect((await get('//hooks/use-counter')).headers.location).toBe('/hooks/use-counter/');
  });

  it('answers 404, never cached, for whatever is not a file of the site', async () => {
    const { get } = await start();
    for (const target of [
      '/nope/',
      '/hooks/',
      '/card.png/',
      '/_next/static/gone.js?v=1',
      '/.build.json',
      '/../beside.txt',
      '/..%2fbeside.txt',
      '/hooks%5c..%5c..%5cbeside.txt',
      '/a%00',
    ]) {
      expect(await get(target), target).toMatchObject({
        status: 404,
        text: 'lost',
        headers: { 'cache-control': 'no-cache' },
      });
    }
    expect((await get('/100%')).status).toBe(400);
  });

  it('compresses text as the client allows, and leaves images alone', async () => {
    const { get } = await start();
    const accepting = (value: string, file = '/sandbox/frame.js') =>
      get(file, { 'accept-encoding': value });
    const brotli = await accepting('gzip, deflate, br');
    expect(brotli.headers).toMatchObject({ 'content-encoding': 'br', vary: 'Accept-Encoding' });
    expect(String(brotliDecompressSync(brotli.body))).toBe(SCRIPT);
    expect(String(gunzipSync((await accepting('gzip, br;q=0')).body))).toBe(SCRIPT);
    expect((await get('/sandbox/frame.js')).text).toBe(SCRIPT);
    expect((await accepting('br', '/card.png')).text).toBe('picture');
  });

  it('compresses a file once, however many ask for it', async () => {
    const file = path.join(tempFolder({ 'a.js': SCRIPT }), 'a.js');
    const load = createAssetLoader();
    const [first, second] = await Promise.all([1, 2].map(() => load(file, statSync(file), 'br')));
    expect(second).toBe(first);
    expect(await load(file, statSync(file), 'br')).toBe(first);
  });

  it('lets versioned URLs be kept for ever, and has the rest revalidated', async () => {
    const { get, site } = await start();
    const caching = async (target: string) => (await get(target)).headers['cache-control'];
    expect(await caching('/_next/static/%5Bslug%5D/app.js')).toBe(IMMUTABLE);
    expect(await caching('/sandbox/frame.js?v=abc')).toBe(IMMUTABLE);
    expect(await caching('/sandbox/frame.js')).toBe('no-cache');

    const known = { 'if-none-match': (await get('/')).headers.etag };
    expect(await get('/', known)).toMatchObject({ status: 304, text: '' });
    writeFiles(site, { 'index.html': 'rebuilt' });
    expect(await get('/', known)).toMatchObject({ status: 200, text: 'rebuilt' });
  });

  it('serves a sub-path build under that path alone', async () => {
    const { get, log, port } = await start('/team/docs');
    expect(log).toHaveBeenCalledWith(`Hookbook is running at http://127.0.0.1:${port}/team/docs/`);
    expect((await get('/team/docs/hooks/use-counter/')).text).toBe('counter');
    expect((await get('/')).headers.location).toBe('/team/docs/');
    expect((await get('/team/docs')).headers.location).toBe('/team/docs/');
    expect((await get('/hooks/use-counter/')).status).toBe(404);
    const chunk = await get('/team/docs/_next/static/[slug]/app.js');
    expect(chunk.headers['cache-control']).toBe(IMMUTABLE);
  });

  it('explains a busy port and a missing build', async () => {
    const { port } = await start();
    await expect(checkAddress({ host: '127.0.0.1', port })).rejects.toThrow(
      `Port ${port} is already in use`,
    );
    await expect(serveSite(tempFolder(), ANY_PORT)).rejects.toThrow('npm run build');
  });
});
