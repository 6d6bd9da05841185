import { expect, it } from 'vitest';
import { createCache } from './cache';

const giving = (value) => () => Promise.resolve(value);
const create = () => createCache<string>(4, (value) => value.length);

it('does not keep a failure, or a value over the limit', async () => {
  const cache = create();
  await expect(cache('a', '1', () => Promise.reject(new Error('busy')))).rejects.toThrow('busy');
  expect(await cache('a', '1', giving('too long'))).toBe('too long');
  expect(await cache('a', '1', giving('new'))).toBe('new');
});

it('stops counting a value that a new revision has replaced', async () => {
  const cache = create();
  await cache('a', '1', giving('aa'));
  await cache('b', '1', giving('b1'));
  await Promise.all([cache('b', '2', giving('b2')), cache('b', '3', giving('b3'))]);
  expect(await cache('a', '1', giving('again'))).toBe('aa');
  expect(await cache('b', '3', giving('again'))).toBe('b3');
});
