import { expect, it } from 'vitest';
import { highlight } from './highlight';

it('gives one element for each line, with classes and no styles', async () => {
  expect((await highlight("const a = 'b';\r\n\r\n// c", 'ts')).split('\n')).toEqual([
    `<span class="line"><span class="k">const</span> a <span class="u">= </span><span class="s">'b'</span><span class="u">;</span></span>`,
    '<span class="line"></span>',
    '<span class="line"><span class="c">// c</span></span>',
  ]);
}, 30_000);

it('keeps markup as text', async () => {
  expect(await highlight('<img src=x> &amp;', 'text')).toBe(
    '<span class="line">&lt;img src=x&gt; &amp;amp;</span>',
  );
});

it('names a language that it does not know', async () => {
  await expect(highlight('a', 'typescrypt')).rejects.toThrow('no language "typescrypt"');
});
