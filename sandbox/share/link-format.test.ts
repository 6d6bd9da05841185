import fc from 'fast-check';
import { zlibSync } from 'fflate';
import { deflateRawSync, deflateSync, constants, inflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MAX_BYTES, MAX_FILES, pathFault } from '../changes';
import { applyPatches, decodeLink, encodeLink } from './link-format';
import { repairAddress } from './repair-address';

const SEEDED = { seed: 20260302, numRuns: 300 };

/** Made without the code under test, as a script outside the project would. */
function byHand(payload: unknown) {
  return `#code=${deflateSync(JSON.stringify(payload)).toString('base64url')}.v1`;
}

const snapshot = '00a1ff';
const encode = (files, originals = {}) =>
  encodeLink({ snapshot, files, strictMode: false }, originals);
/** Each version, as it is written. */
const WRITERS = [
  ['1', (files) => byHand({ files })],
  ['2', encode],
];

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

test('a version 2 link keeps opening', async () => {
  const code = await decodeLink(
    '#code=I57JAKH_q1ZKy8xJLVayqlbSdywo0CsprlCyijY20dE11lFyys_Lyi8tUvgwv69TScfIJFZHST89Py8VqErJKq80JwfIz0stB3OVgAylWh2l4pKizOQS3_yUVCWrkqLS1FoA.v2',
  );
  expect(code).toEqual({
    snapshot,
    strictMode: true,
    files: { '/App.tsx': [34, -3, 'Bonjour 🎉', 24], '/gone.ts': null, '/new.ts': 'new' },
  });
});

test('version 2 is a checksum, a snapshot id and deflated JSON', async () => {
  const code = { files: { '/App.tsx': 'é' }, strictMode: true };
  const [, payload] = /^#code=([\w-]+)\.v2$/.exec(encodeLink({ snapshot, ...code }));
  const bytes = Buffer.from(payload, 'base64url');
  expect(bytes.subarray(3, 6).toString('hex')).toBe(snapshot);
  expect(JSON.parse(inflateRawSync(bytes.subarray(6)).toString())).toEqual(code);
});

test('unknown keys are ignored', async () => {
  const code = { files: { '/App.tsx': 'é' }, strictMode: true };
  expect(await decodeLink(byHand({ ...code, online: true, snapshot, later: [1] }))).toEqual(code);
});

/** Files, and originals from which a few cuts and insertions have made them. */
const anyEdits = fc
  .dictionary(
    anyPath,
    fc.tuple(
      fc.array(anyText, { maxLength: 8 }),
      fc.array(fc.tuple(fc.nat(), fc.nat(40), fc.oneof(anyText, fc.constant('\n'))), {
        maxLength: 4,
      }),
    ),
  )
  .map((edits) => {
    const [files, originals] = [{}, {}];
    for (const [path, [lines, steps]] of Object.entries(edits)) {
      originals[path] = lines.join('\n');
      files[path] = steps.reduce((text, [place, cut, added]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + cut);
      }, originals[path]);
    }
    return [files, originals];
  });

test('any change survives a link, which is never longer than version 1 was', () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(anyEdits, fc.tuple(anyFiles, anyFiles)),
      async ([files, originals]) => {
        const link = encode(files, originals);
        expect(applyPatches(await decodeLink(link), originals)).toEqual({ files });
        const version1 = zlibSync(new TextEncoder().encode(JSON.stringify({ files })), {
          level: 9,
        });
        expect(link.length).toBeLessThanOrEqual(
          `#code=${Buffer.from(version1).toString('base64url')}.v1`.length,
        );
      },
    ),
    SEEDED,
  ));

test.each(WRITERS)('any damaged link of version %s gives the same files or an error', (_, write) =>
  fc.assert(
    fc.asyncProperty(
      anyFiles,
      fc.nat(),
      fc.oneof(fc.nat(3), fc.nat(5000)),
      fc.oneof(fc.stringMatching(/^[\w-]{0,3}$/), fc.string({ unit: 'binary', maxLength: 3 })),
      async (files, place, removed, inserted) => {
        const link = write(files);
        const at = place % link.length;
        const result = await decodeLink(link.slice(0, at) + inserted + link.slice(at + removed));
        if ('files' in result) expect(result).toEqual({ ...(await decodeLink(link)), files });
        else expect(result.message).toMatch(/^This link /);
      },
    ),
    { ...SEEDED, numRuns: 1500 },
  ),
);

test('a patch that doesn’t fit its file, or makes it too large, is refused', () => {
  const faultOf = (patch, original) =>
    applyPatches({ files: { '/a.ts': patch } }, original ? { '/a.ts': original } : {}).fault;
  expect(faultOf([3, 'x'], 'abc')).toBeUndefined();
  expect(faultOf([3, 'x'], 'abcd')).toBe('corrupt');
  expect(faultOf([3, -1], 'abc')).toBe('corrupt');
  expect(faultOf(['x'])).toBe('corrupt');
  expect(faultOf([3, 'x'.repeat(MAX_BYTES)], 'abc')).toBe('too-large');
});

test.each(WRITERS)('what chat does to a link of version %s changes nothing', async (_, write) => {
  const files = { '/App.tsx': 'export default () => "???>>>~~~";' };
  const link = write(files);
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
    expect((await decodeLink(variant)).files, variant).toEqual(files);
  }

  expect(repairAddress('/docs/recipes/a-b/).')).toBe('/docs/recipes/a-b/');
  expect(repairAddress('/playground/%23code=abc.v1')).toBe('/playground/#code=abc.v1');
  expect(repairAddress('/recipes/missing/')).toBeNull();
  expect(repairAddress('/recipes/missing/#code=abc.v1')).toBeNull();
});

test.each(WRITERS)('a bad link of version %s is cut, corrupt or newer', async (version, write) => {
  const link = write({ '/App.tsx': 'export default () => null;' });
  const ending = `.v${version}`;
  const faultOf = async (fragment) => (await decodeLink(fragment)).fault;
  for (let length = 2; length < link.length; length++) {
    expect(await faultOf(link.slice(0, length))).toBe('cut');
  }
  expect(await faultOf(link.replace(ending, '.v3'))).toBe('newer');
  expect(await faultOf(link.replace(ending, '.v10).'))).toBe('newer');
  for (const corrupt of [
    link.slice(0, 20) + link.slice(24),
    link.slice(0, -9) + ending,
    `#code=${ending}`,
    link.replace(ending, `.v${3 - version}`),
    byHand({ files: { '/a.ts': [1, 'only version 2 has patches'] } }),
    ...[null, {}, { files: ['a'] }, { files: { '/a.ts': 1 } }].map(byHand),
    ...['/../a', 'a', '/a//b', '/a\\b', '/.. /a', '/a\0', '__proto__'].map((path) =>
      write({ [path]: '' }),
    ),
  ]) {
    expect(await faultOf(corrupt), corrupt).toBe('corrupt');
  }
});

test.each(WRITERS)(
  'links of version %s open up to the limits, and no further',
  async (_, write) => {
    const many = (count) =>
      Object.fromEntries([...Array(count).keys()].map((n) => [`/${n}.ts`, '']));
    for (const files of [many(MAX_FILES), { '/a.ts': '\x01'.repeat(MAX_BYTES) }]) {
      expect('files' in (await decodeLink(write(files)))).toBe(true);
    }
    const refusal = async (files) => (await decodeLink(write(files))).message;
    expect(await refusal(many(MAX_FILES + 1))).toContain('more than 200 files');
    expect(await refusal({ '/a.ts': 'é'.repeat(MAX_BYTES / 2 + 1) })).toContain('more than 2 MB');
  },
);

test('decoding stops at the limit, long before the end of a link that inflates to 2 GB', async () => {
  const block = deflateRawSync(Buffer.alloc(20e6, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  // The stream has no valid end, so a decoder that got that far would call it corrupt.
  const bytes = Buffer.concat([Buffer.from([0x78, 0x9c]), ...Array(100).fill(block)]);
  const result = await decodeLink(`#code=${bytes.toString('base64url')}.v1`);
  expect(result.fault).toBe('too-large');
});
