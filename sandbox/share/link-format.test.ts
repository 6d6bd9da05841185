import fc from 'fast-check';
import { deflateRawSync, deflateSync, constants, inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MAX_BYTES, MAX_FILES, pathFault } from '../changes';
import { decodeLink, encodeLink } from './link-format';
import { repairAddress } from './repair-address';

const SEEDED = { seed: 20260302, numRuns: 300 };

/** Made without the code under test, as a script outside the project would. */
function byHand(payload: unknown) {
  return `#code=${deflateSync(JSON.stringify(payload)).toString('base64url')}.v1`;
}

const anyText = fc.oneof(
  fc.string({ unit: 'binary', size: 'medium' }),
  fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)) }),
  fc.lorem({ maxCount: 600 }),
);
const anyPath = fc
  .array(fc.string({ unit: 'grapheme', minLength: 1 }), { minLength: 1, maxLength: 3 })
  .map((parts) => `/${parts.join('/')}`)
  .filter((path) => pathFault(path) === null);
const anyFiles = fc.dictionary(anyPath, fc.option(anyText), { noNullPrototype: true });

test('a version 1 link keeps opening', async () => {
  expect(
    await decodeLink(
      '#code=eJyrVkrLzEktVrKqVtJ3LCjQKymuULJSSq0oyC8qUUhJTUsszSlR0NBUsLVTsCmwc05MO7xS4cP8vk4b_QI765g8JR0l_fT8vFS9kmIlq7zSnJzaWgCHrByK.v1',
    ),
  ).toEqual({
    files: { '/App.tsx': 'export default () => <p>Café 🎉</p>;\n', '/gone.ts': null },
  });
});

test('a payload is base64url of zlib of JSON, and unknown keys are ignored', async () => {
  const code = { files: { '/App.tsx': 'é' }, strictMode: true };
  const [, payload] = /^#code=([\w-]+)\.v1$/.exec(encodeLink(code));
  expect(JSON.parse(inflateSync(Buffer.from(payload, 'base64url')).toString())).toEqual(code);
  expect(await decodeLink(byHand({ ...code, online: true, later: [1] }))).toEqual(code);
});

test('any file set survives a link', () =>
  fc.assert(
    fc.asyncProperty(anyFiles, async (files) => {
      expect(await decodeLink(encodeLink({ files }))).toEqual({ files });
    }),
    SEEDED,
  ));

test('any damaged link gives the same files or an error', () =>
  fc.assert(
    fc.asyncProperty(
      anyFiles,
      fc.nat(),
      fc.oneof(fc.nat(3), fc.nat(5000)),
      fc.oneof(fc.stringMatching(/^[\w-]{0,3}$/), fc.string({ unit: 'binary', maxLength: 3 })),
      async (files, place, removed, inserted) => {
        const link = encodeLink({ files });
        const at = place % link.length;
        const result = await decodeLink(link.slice(0, at) + inserted + link.slice(at + removed));
        if ('files' in result) expect(result.files).toEqual(files);
        else expect(result.message).toMatch(/^This link /);
      },
    ),
    { ...SEEDED, numRuns: 1500 },
  ));

test('what chat does to a link changes nothing', async () => {
  const files = { '/App.tsx': 'export default () => "???>>>~~~";' };
  const link = encodeLink({ files });
  const escaped = link.replace(/[=._-]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  const endings = [
    '.',
    ').',
    ',',
    '!?',
    '>',
    '%3E',
    '_',
    '*',
    '”',
    '%E2%80%A6',
    '%',
    '|Title',
    '/',
  ];
  for (const variant of [
    ...endings.map((ending) => link + ending),
    escaped,
    escaped.replaceAll('%', '%25'),
    `${link.slice(0, 20)}%0A%20${link.slice(20)}`,
  ]) {
    expect(await decodeLink(variant), variant).toEqual({ files });
  }

  expect(repairAddress('/docs/recipes/a-b/).')).toBe('/docs/recipes/a-b/');
  expect(repairAddress('/playground/%23code=abc.v1')).toBe('/playground/#code=abc.v1');
  expect(repairAddress('/recipes/missing/')).toBeNull();
  expect(repairAddress('/recipes/missing/#code=abc.v1')).toBeNull();
});

test('a bad link says whether it is cut, corrupt or newer', async () => {
  const link = encodeLink({ files: { '/App.tsx': 'export default () => null;' } });
  const faultOf = async (fragment) => (await decodeLink(fragment)).fault;
  for (let length = 2; length < link.length; length++) {
    expect(await faultOf(link.slice(0, length))).toBe('cut');
  }
  expect(await faultOf(link.replace('.v1', '.v2'))).toBe('newer');
  expect(await faultOf(link.replace('.v1', '.v10).'))).toBe('newer');
  for (const corrupt of [
    link.slice(0, 20) + link.slice(24),
    `${link.slice(0, -9)}.v1`,
    '#code=.v1',
    ...[null, {}, { files: ['a'] }, { files: { '/a.ts': 1 } }].map(byHand),
    ...['/../a', 'a', '/a//b', '/a\\b', '/.. /a', '/a\0', '__proto__'].map((path) =>
      byHand({ files: { [path]: '' } }),
    ),
  ]) {
    expect(await faultOf(corrupt), corrupt).toBe('corrupt');
  }
});

test('links open up to the limits, and are refused beyond them', async () => {
  const many = (count) => Object.fromEntries([...Array(count).keys()].map((n) => [`/${n}.ts`, '']));
  for (const files of [many(MAX_FILES), { '/a.ts': '\x01'.repeat(MAX_BYTES) }]) {
    expect('files' in (await decodeLink(byHand({ files })))).toBe(true);
  }
  const refusal = async (files) => (await decodeLink(byHand({ files }))).message;
  expect(await refusal(many(MAX_FILES + 1))).toContain('more than 200 files');
  expect(await refusal({ '/a.ts': 'é'.repeat(MAX_BYTES / 2 + 1) })).toContain('more than 2 MB');
});

test('decoding stops at the limit, long before the end of a link that inflates to 2 GB', async () => {
  const block = deflateRawSync(Buffer.alloc(20e6, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  // The stream has no valid end, so a decoder that got that far would call it corrupt.
  const bytes = Buffer.concat([Buffer.from([0x78, 0x9c]), ...Array(100).fill(block)]);
  const result = await decodeLink(`#code=${bytes.toString('base64url')}.v1`);
  expect(result.fault).toBe('too-large');
});
