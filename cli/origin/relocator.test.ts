import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { STAND_IN_ORIGIN } from '../../lib/browser/site-url';
import { parseSiteUrl } from '../../lib/parse-site-url.mjs';
import { tempFolder, writeFiles } from '../../scripts/testing/temp-folder';
import { parsePublicUrl } from '../public-url';
import { serveForTest } from '../server/test-server';
import { writeStamp } from '../stamp';
import { markSite } from './mark-site';

const page = (origin) => `é <a href="${origin}/">http://localhost:3000/</a> ${origin}/card.png`;
const flag = (url) => parsePublicUrl(url, '--url');

function build(siteUrl?, site = tempFolder(), html = page(STAND_IN_ORIGIN)) {
  writeFiles(site, { 'index.html': html });
  const { basePath } = parseSiteUrl(siteUrl);
  writeStamp(site, { version: 1, inputs: '', basePath, origin: markSite(site, siteUrl) });
  return site;
}

it('names the host of each request, and ignores forwarding headers', async () => {
  const { get } = await serveForTest(build());
  const forwarded = {
    'x-forwarded-host': 'other.test',
    'x-forwarded-proto': 'https',
    forwarded: 'host=other.test;proto=https',
  };
  const hosts = ['a.test', 'wiki.team.test:8080', '[::1]:81', 'localhost:3000', 'a.test'];
  const answers = await Promise.all(hosts.map((host) => get('/', { host, ...forwarded })));
  expect(answers.map(({ text }) => text)).toEqual(hosts.map((host) => page(`http://${host}`)));
});

it('names its own address when Host is bad or missing', async () => {
  const { get, port } = await serveForTest(build());
  const own = page(`http://127.0.0.1:${port}`);
  expect((await get('/', { host: 'a.test"><b>' })).text).toBe(own);

  const socket = connect(port, '127.0.0.1');
  socket.write('GET / HTTP/1.0\r\n\r\n');
  expect((await text(socket)).split('\r\n\r\n')[1]).toBe(own);
});

it('gives each host its own ETag, length and compressed body', async () => {
  const { get } = await serveForTest(build());
  const known = { 'if-none-match': (await get('/', { host: 'a.test' })).headers.etag };
  expect((await get('/', { host: 'a.test', ...known })).status).toBe(304);
  expect((await get('/', { host: 'b.test', ...known })).status).toBe(200);

  for (const host of ['a.test', 'longer.test:8080']) {
    const expected = page(`http://${host}`);
    const encoded = async (encoding) =>
      (await get('/', { host, 'accept-encoding': encoding })).body;
    expect(String(brotliDecompressSync(await encoded('br')))).toBe(expected);
    expect(String(gunzipSync(await encoded('gzip')))).toBe(expected);
    expect(await get('/', { host }, 'HEAD')).toMatchObject({
      text: '',
      headers: { 'content-length': String(Buffer.byteLength(expected)) },
    });
  }
});

it.each(['https://docs.test', 'http://localhost:3000'])('keeps a SITE_URL of %s', async (url) => {
  const { get } = await serveForTest(build(url));
  expect((await get('/', { host: 'a.test' })).text).toBe(page(url));
});

it.each([undefined, 'http://localhost:3000'])('puts --url before a build for %s', async (url) => {
  const { get, log } = await serveForTest(build(url), flag('https://proxy.test'));
  expect((await get('/', { host: 'a.test' })).text).toBe(page('https://proxy.test'));
  expect(log).toHaveBeenCalledWith('Its links name https://proxy.test/');
});

it('takes a --url only with the path of the build', async () => {
  const site = build('https://docs.test/team/');
  const { get } = await serveForTest(site, flag('https://proxy.test/team'));
  expect((await get('/team/')).text).toBe(page('https://proxy.test'));
  await expect(serveForTest(site, flag('https://proxy.test/other'))).rejects.toThrow(
    '--url has the path /other/, but this site was built for /team/',
  );
});

it('refuses --url for a build with no marks', async () => {
  const site = tempFolder({ 'index.html': 'home' });
  await expect(serveForTest(site, flag('https://proxy.test'))).rejects.toThrow('Build again');
});

it('follows a new build, and leaves a file that was edited after it whole', async () => {
  const site = build();
  const { get } = await serveForTest(site);
  const home = async () => (await get('/', { host: 'a.test' })).text;
  expect(await home()).toBe(page('http://a.test'));

  build(undefined, site, `New: ${page(STAND_IN_ORIGIN)}`);
  expect(await home()).toBe(`New: ${page('http://a.test')}`);

  const edited = `Edited: ${page('http://localhost:3000')}`;
  writeFiles(site, { 'index.html': edited });
  expect(await home()).toBe(edited);
});
