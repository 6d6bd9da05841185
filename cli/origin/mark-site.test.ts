import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { STAND_IN_ORIGIN as STAND_IN } from '../../lib/browser/site-url';
import { tempFolder } from '../../scripts/testing/temp-folder';
import { markSite } from './mark-site';

const scripts = (...pieces) =>
  pieces
    .map((piece) => `<script>self.__next_f.push([1,${JSON.stringify(piece)}])</script>`)
    .join('');
const textRow = (text) => `1a:T${Buffer.byteLength(text).toString(16)},${text}`;

function mark(files, siteUrl?) {
  const site = tempFolder(files);
  const read = (name) => readFileSync(path.join(site, name), 'utf8');
  return { built: markSite(site, siteUrl), read };
}

it('writes the default origin, and marks the bytes where it is not an author’s', () => {
  const { built, read } = mark({
    'a/index.md': `é ${STAND_IN}/ http://localhost:3000/ ${STAND_IN}/`,
    'copy/useA.ts.txt': 'http://localhost:3000',
    '_next/static/a.js': STAND_IN,
  });
  expect(built).toEqual({
    value: 'http://localhost:3000',
    chosen: false,
    marks: { 'a/index.md': [3, 49] },
  });
  expect(read('a/index.md')).toBe(`é${' http://localhost:3000/'.repeat(3)}`);
  expect(read('_next/static/a.js')).toBe(STAND_IN);
});

it('writes the origin of SITE_URL', () => {
  const { built, read } = mark({ 'llms.txt': `${STAND_IN}/team/` }, 'https://docs.test/team/');
  expect(built).toEqual({ value: 'https://docs.test', chosen: true, marks: { 'llms.txt': [0] } });
  expect(read('llms.txt')).toBe('https://docs.test/team/');
});

it('finds an origin wherever Next cuts it between two scripts', () => {
  const cuts = Array.from({ length: STAND_IN.length - 1 }, (_, index) => index + 1);
  const page = (cut) => scripts(`0:["${STAND_IN.slice(0, cut)}`, `${STAND_IN.slice(cut)}/a/"]\n`);
  const { read } = mark(Object.fromEntries(cuts.map((cut) => [`${cut}.html`, page(cut)])));
  for (const cut of cuts) {
    expect(read(`${cut}.html`)).toBe(scripts('0:["http://localhost:3000', '/a/"]\n'));
  }
});

it('marks an origin that follows a row with a length', () => {
  const row = textRow('ééé\n2:Tff,http://localhost:3000');
  const { read } = mark({
    'index.txt': `${row}3:"${STAND_IN}"\n`,
    'index.html': scripts(row, `3:"${STAND_IN}"\n`),
  });
  expect(read('index.txt')).toBe(`${row}3:"http://localhost:3000"\n`);
  expect(read('index.html')).toBe(scripts(row, '3:"http://localhost:3000"\n'));
});

it('stops the build when an origin is inside a row with a length', () => {
  const payload = `:HL["a"]\n${textRow('é')}${textRow(`See ${STAND_IN}`)}`;
  expect(() => mark({ 'index.txt': payload })).toThrow('In index.txt, the result of absoluteUrl()');
  expect(() => mark({ 'index.html': scripts(payload.slice(0, -5), payload.slice(-5)) })).toThrow(
    'In index.html, the result of absoluteUrl()',
  );
});
