import { expect, it } from 'vitest';
import { originOfHost } from './host-header';

it.each([
  ['wiki', 'http://wiki'],
  ['Docs.Team.test:8080', 'http://docs.team.test:8080'],
  ['docs.test:80', 'http://docs.test'],
  ['docs.test.', 'http://docs.test.'],
  ['my_service-1:65535', 'http://my_service-1:65535'],
  ['192.0.2.7:3000', 'http://192.0.2.7:3000'],
  ['[::1]', 'http://[::1]'],
  ['[2001:DB8::1]:8080', 'http://[2001:db8::1]:8080'],
])('reads %s', (header, origin) => {
  expect(originOfHost(header)).toBe(origin);
});

it.each([
  undefined,
  '',
  ...[...`"'<>&\\/?#@%$(), \té`].map((character) => `a${character}b.test`),
  'a..test',
  'a.test:',
  'a.test:0',
  'a.test:65536',
  'a.test:80:80',
  ':80',
  '::1',
  '[::1',
  '[1.2]',
  '999.0.0.1',
  `${'a'.repeat(64)}.test`,
  `${'a.'.repeat(130)}test`,
])('refuses %j', (header) => {
  expect(originOfHost(header)).toBeUndefined();
});
