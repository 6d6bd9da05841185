import { expect, it } from 'vitest';
import { parseCodeFence } from './code-fence';

it('reads the title, marked lines and flags, with CRLF too', () => {
  expect(parseCodeFence('a\r\nb\r\nc\r\nd\r\n', 'title="App.tsx" {1,3-4} wrong')).toEqual({
    code: 'a\nb\nc\nd',
    kinds: ['mark', 'span', 'mark', 'mark'],
    title: 'App.tsx',
    wrong: true,
    partial: false,
  });
});

it('takes no flags from the title', () => {
  expect(parseCodeFence('-a', 'title="the wrong diff {1}"')).toMatchObject({
    code: '-a',
    kinds: ['span'],
    wrong: false,
  });
});

it.each([
  ['in a column of their own', '  if (a) {\n-   b();\n+   c();\n  }'],
  ['in place of a space', 'if (a) {\n- b();\n+ c();\n}'],
  ['in front of the line', 'if (a) {\n-  b();\n+  c();\n}'],
])('removes diff markers written %s', (_, text) => {
  expect(parseCodeFence(text, 'diff')).toMatchObject({
    code: 'if (a) {\n  b();\n  c();\n}',
    kinds: ['span', 'del', 'ins', 'span'],
  });
});
