import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { MAX_BYTES, MAX_FILES } from '@/sandbox/changes';
import { decodeFile } from './decode-file';
import { newPathFault, toPath } from './file-names';
import { formatFile } from './format';
import { PLAYGROUND_FILES } from './original';
import { mergeFiles, readFiles } from './read-files';

const TEXT = 'const café = "🎉 日本語";\nexport default café;\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const picked = (name: string, content: BlobPart) => ({ name, file: new Blob([content]) });

test('the original is frozen, because every playground link and draft builds on it', () => {
  expect(createHash('sha256').update(JSON.stringify(PLAYGROUND_FILES)).digest('hex')).toBe(
    '85d31a2f0917fb556a0b10ee0ea3ebd11cb916d6158b65139a41cb05494b5066',
  );
});

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['a BOM and CRLF', Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16LE', utf16(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)],
  ['UTF-16BE', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE with no mark', utf16(TEXT)],
  ['UTF-16BE with no mark', utf16(TEXT).swap16()],
])('%s reads as the clean file', (_, bytes) => {
  expect(decodeFile(bytes)).toBe(TEXT);
});

test.each([
  ['line 2 is not valid UTF-8', Buffer.from('// ok\r\n// café\r\n', 'latin1')],
  ['line 1 is not valid UTF-16LE', utf16('\uFEFFabc').subarray(0, -1)],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
  ['binary', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
  ['binary', Buffer.alloc(64)],
])('a file is refused with "%s"', (cause, bytes) => {
  expect(() => decodeFile(bytes)).toThrow(cause);
});

test('good files open beside bad ones, and a set over a limit is refused whole', async () => {
  const { files, faults } = await readFiles([
    picked('cafe\u0301.ts', TEXT),
    picked('logo.png', ''),
    picked('../up.ts', ''),
  ]);
  expect(files).toEqual({ '/café.ts': TEXT });
  expect(faults).toEqual([
    expect.stringMatching(/^logo\.png .* must end in/),
    expect.stringMatching(/^\.\.\/up\.ts .* no part of a path/),
  ]);

  const many = [...Array(MAX_FILES + 1).keys()].map((n) => picked(`${n}.ts`, ''));
  await expect(readFiles(many)).rejects.toThrow('more than 200 files');
  await expect(readFiles([picked('a.ts', 'x'.repeat(MAX_BYTES + 1))])).rejects.toThrow('2 MB');
});

test('an opened name must be free on any disk, unless it is exactly that of a file', async () => {
  const names = ['app.tsx', 'App.tsx/inner.ts', 'App.tsx', 'util.ts', 'Util.ts'];
  const { files, faults } = await readFiles(
    names.map((name) => picked(name, TEXT)),
    { '/App.tsx': 'old' },
  );
  expect(Object.keys(files)).toEqual(['/App.tsx', '/util.ts']);
  expect(faults).toEqual([
    'app.tsx wasn’t opened: App.tsx exists already.',
    'App.tsx/inner.ts wasn’t opened: App.tsx exists already.',
    'Util.ts wasn’t opened: util.ts exists already.',
  ]);
});

test('an opened file replaces one that would hide it, and no other', () => {
  const project = { '/App.tsx': 'old', '/App.css': 'old', '/util.ts': 'old' };
  expect(mergeFiles(project, { '/src/App.jsx': 'new', '/src/util.ts': 'new' })).toEqual({
    '/App.css': 'old',
    '/util.ts': 'old',
    '/src/App.jsx': 'new',
    '/src/util.ts': 'new',
  });
});

test('a stylesheet in src/ leaves its namesake at the top alone', () => {
  expect(mergeFiles({ '/App.css': 'old' }, { '/src/App.css': 'new' })).toEqual({
    '/App.css': 'old',
    '/src/App.css': 'new',
  });
});

test('a new name must be free on any disk', () => {
  const faultOf = (name) => newPathFault(toPath(name), { '/App.tsx': '' });
  expect(faultOf(' .\\ui\\Card.jsx ')).toBeNull();
  expect(faultOf('app.tsx')).toBe('App.tsx exists already');
  expect(faultOf('App.tsx/inner.ts')).toBe('App.tsx exists already');
});

test('every kind of file can be formatted', async () => {
  expect(await formatFile('/a.ts', 'let a=<T>(b:T)=>b')).toBe('let a = <T>(b: T) => b;\n');
  expect(await formatFile('/a.js', 'let a=<p   id="b"/>')).toBe('let a = <p id="b" />;\n');
  expect(await formatFile('/a.css', 'p{top:0}')).toBe('p {\n  top: 0;\n}\n');
  expect(await formatFile('/a.json', '{"a":1}')).toBe('{ "a": 1 }\n');
});
