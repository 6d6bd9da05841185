import { getRoutes } from '../../lib/routes';
import { expect } from './test';

const ENTITIES: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#x27;': "'",
};
const decode = (text: string) => text.replace(/&#?\w+;/g, (entity) => ENTITIES[entity] ?? entity);

/** The tags that a chat service finds in the first 32 KB of a page. */
function readTags(html: Buffer): Record<string, string> {
  const start = html.subarray(0, 32_000).toString();
  const [head = ''] = start.replace(/<script\b.*?(<\/script>|$)/gs, '').split('</head>');
  const found = [
    ...head.matchAll(/<(title)>(.*?)<\/title>/g),
    ...head.matchAll(/<meta (?:name|property)="(.*?)" content="(.*?)"/g),
    ...head.matchAll(/<link rel="(canonical)" href="(.*?)"/g),
  ];
  return Object.fromEntries(found.map(([, name, value = '']) => [name, decode(value)]));
}

/**
 * Reads every page in the sitemap as a chat service would. `served` is where the site is now, and
 * the result is the address that its links name. Both end in a slash.
 */
export async function checkLinkPreviews(served: string): Promise<string> {
  const sitemap = await (await fetch(`${served}sitemap.xml`)).text();
  const urls = [...sitemap.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url = '']) => url);
  const [site = ''] = urls;
  const routes = getRoutes();
  expect(urls).toEqual(routes.map(({ path }) => site + path.slice(1)));

  async function download(url: string | undefined, type: string) {
    if (!url?.startsWith(site)) throw new Error(`${url} is outside ${site}.`);
    const response = await fetch(served + url.slice(site.length), {
      headers: { 'Accept-Encoding': 'identity' },
    });
    if (!response.ok || !response.headers.get('Content-Type')?.startsWith(type)) {
      throw new Error(
        `${url} answered ${response.status}, ${response.headers.get('Content-Type')}.`,
      );
    }
    return Buffer.from(await response.arrayBuffer());
  }

  const cards = new Set();
  for (const [index, url] of urls.entries()) {
    const tags = readTags(await download(url, 'text/html'));
    const card = await download(tags['og:image'], 'image/png');
    cards.add(card.toString('latin1'));
    const title = `${routes[index]!.title} · Hookbook`;
    const description = routes[index]!.description.replaceAll('`', '');
    const size = [card.toString('latin1', 1, 4), card.readUInt32BE(16), card.readUInt32BE(20)];
    expect({ ...tags, size }, url).toMatchObject({
      title,
      description,
      canonical: url,
      'og:title': title,
      'og:description': description,
      'og:url': url,
      'og:image': expect.stringMatching(/\.png$/),
      'twitter:card': 'summary_large_image',
      'twitter:title': title,
      'twitter:description': description,
      'twitter:image': tags['og:image'],
      size: ['PNG', 1200, 630],
    });
  }
  expect(cards.size, 'different cards').toBe(urls.length);
  return site;
}
