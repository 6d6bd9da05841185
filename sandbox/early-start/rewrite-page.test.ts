import { expect, test } from 'vitest';
import { putDemoFirst } from './rewrite-page';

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

test('a script that the page only preloads is held too', () => {
  const page = `${HEAD}<link rel="preload" href="/lazy.js" as="script"/>${EARLY}`;
  expect(putDemoFirst(page, 'go()').held).toEqual(['/a.js', '/z.js', '/lazy.js']);
});

test.each(['', LATE, LATE + EARLY])('a page that starts no demo early is unchanged: %s', (body) => {
  expect(putDemoFirst(HEAD + body, 'go()')).toEqual({ html: HEAD + body, held: [] });
});

test.each([
  ['<script src="/a.js" async="">', '<script async="" src="/a.js">', 'src="/a.js"> would load'],
  ['rel="preload" as="script"', 'as="script" rel="preload"', 'href="/z.js"/> would load'],
  ['rel="preload" as="script"', 'rel="modulepreload"', 'href="/z.js"/> would load'],
  ['rel="stylesheet" href="/a.css"', 'href="/a.css" rel="stylesheet"', 'would load'],
  ['<script src="/a.js" async=""></script>', '', 'no script'],
  ['</head>', '', 'no </head>'],
  ['<figure', '<section', 'no recipe'],
])('output that has changed from %s to %s is a fault', (from, to, fault) => {
  expect(putDemoFirst((HEAD + EARLY).replace(from, to), 'go()').fault).toContain(fault);
});
