import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { tempFolder, writeFiles } from '../../scripts/testing/temp-folder';
import { createAssetLoader } from './assets';
import { checkAddress } from './listen';
import { serveSite } from './serve-site';
import { ANY_PORT, serveForTest } from './test-server';

const SCRIPT = 'console.log("héllo");\n'.repeat(200);
const IMMUTABLE = 'public, max-age=31536000, immutable';
const VERSION = createHash('sha256').update(SCRIPT).digest('hex').slice(0, 10);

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
    'out/sandbox/past/old.js': SCRIPT,
    'out/recipes/cart/project.json': SCRIPT,
    'out/recipes/cart/index.html': SCRIPT,
    'out/r/use-counter.json': SCRIPT,
    'out/card.png': 'picture',
  });
  const site = path.join(root, 'out');
  return { ...(await serveForTest(site)), site };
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

  it('keeps rewritten files up to a limit, and never at the cost of the others', async () => {
    const file = path.join(tempFolder({ 'a.html': 'page' }), 'a.html');
    const load = createAssetLoader(250_000);
    const get = (key?: string) =>
      load(
        file,
        statSync(file),
        'identity',
        key ? { key, apply: () => Buffer.alloc(100_000) } : undefined,
      );
    const [asBuilt, a, b] = [await get(), await get('a'), await get('b')];
    expect(await get('a')).toBe(a);
    await get('c');
    expect(await get('a')).toBe(a);
    expect((await get('b')) === b, 'still has the least recently used').toBe(false);
    expect(await get()).toBe(asBuilt);
  });

  it('lets versioned URLs be kept for ever, and has the rest revalidated', async () => {
    const { get, site } = await start();
    const caching = async (target: string) => (await get(target)).headers['cache-control'];
    expect(await caching('/_next/static/%5Bslug%5D/app.js')).toBe(IMMUTABLE);
    expect(await caching(`/sandbox/frame.js?v=${VERSION}`)).toBe(IMMUTABLE);
    expect(await caching('/sandbox/frame.js')).toBe('no-cache');

    const known = { 'if-none-match': (await get('/')).headers.etag };
    expect(await get('/', known)).toMatchObject({ status: 304, text: '' });
    writeFiles(site, { 'index.html': 'rebuilt' });
    expect(await get('/', known)).toMatchObject({ status: 200, text: 'rebuilt' });
  });

  it.each([
    [`/sandbox/past/old.js?v=${VERSION}`, IMMUTABLE],
    [`/recipes/cart/project.json?v=${VERSION}`, IMMUTABLE],
    ['/sandbox/past/old.js', 'no-cache'],
    ['/sandbox/frame.js?v=0123456789', 'no-cache'],
    ['/sandbox/frame.js?v=', 'no-cache'],
    ['/recipes/cart/project.json?v=0123456789', 'no-cache'],
    ['/hooks/use-counter/?v=2', 'no-cache'],
    ['/hooks/use-counter/?from=/_next/static/', 'no-cache'],
    [`/recipes/cart/?v=${VERSION}`, 'no-cache'],
    [`/r/use-counter.json?v=${VERSION}`, 'no-cache'],
    [`/sandbox/../r/use-counter.json?v=${VERSION}`, 'no-cache'],
  ])('sends %s with %s', async (target, caching) => {
    const { get } = await start();
    expect(await get(target, { 'accept-encoding': 'br' })).toMatchObject({
      status: 200,
      headers: { 'cache-control': caching },
    });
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
