import { expect, test } from 'vitest';
import { putDemoFirst } from '@/scripts/build/early-start';

const HEAD =
  '<head><link rel="stylesheet" href="/a.css"/><link rel="preload" as="script" href="/z.js"/>' +
  '<script src="/a.js" async=""></script><script src="/old.js" noModule=""></script></head>';
const EARLY = '<figure id="a" data-recipe="a" data-early="{&quot;id&quot;:1}"></figure>';
const LATE = '<figure id="b" data-recipe="b"></figure>';

test('the start-up script comes before the styles, and holds Next’s scripts', () => {
  expect(putDemoFirst(`${HEAD}${EARLY}<script src="/z.js" async=""></script>`, 'go("$&")')).toEqual(
    {
      html:
        '<head><script src="/old.js" noModule=""></script>' +
        '<script data-early="{&quot;id&quot;:1}" data-held="/a.js /z.js">go("$&")</script>' +
        `<link rel="stylesheet" href="/a.css"/></head>${EARLY}`,
      held: ['/a.js', '/z.js'],
    },
  );
});

test.each(['', LATE, LATE + EARLY])('a page that starts no demo early is unchanged: %s', (body) => {
  expect(putDemoFirst(HEAD + body, 'go()')).toEqual({ html: HEAD + body, held: [] });
});
