import { expect, it } from 'vitest';
import { parseFrameMessage } from '../protocol';
import { formatLog } from './format-log';
import { inspect } from './inspect';

it.each([
  [new Set([1n, undefined]), 'Set(2) {1n, undefined}'],
  [[-0], '[-0]'],
  [new Date(NaN), 'Invalid Date'],
  [
    new (class Point {
      x = 1;
    })(),
    'Point {x: 1}',
  ],
  [Object.create(null), '{}'],
  [
    {
      get trap() {
        throw new Error('called');
      },
    },
    '{trap: [Getter]}',
  ],
  [
    new Proxy(
      {},
      {
        ownKeys() {
          throw new Error('no');
        },
      },
    ),
    '[Unreadable]',
  ],
])('describes value %#', (value, text) => {
  expect(inspect(value).text).toBe(text);
});

it('tells a repeat from a cycle', () => {
  const shared = {};
  expect(inspect([shared, shared]).text).toBe('[{}, {}]');
});

it('keeps a huge value small enough for the page to accept', () => {
  let wide = Array(1000).fill('x'.repeat(100_000));
  for (let i = 0; i < 8; i++) wide = Array(1000).fill(wide);
  const values = formatLog(['x'.repeat(1e6), wide, Array(1e9)]);
  expect(
    parseFrameMessage(JSON.stringify({ type: 'console', level: 'log', values })),
  ).not.toBeNull();
});
