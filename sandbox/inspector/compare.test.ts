import { createElement } from 'react';
import { expect, it, vi } from 'vitest';
import { changedDependencies, changeOf, sameness } from './compare';
import { brief } from './values';

it('finds equal content behind a new identity', () => {
  const make = () => ({
    list: [1, NaN, { at: new Date(5) }],
    map: new Map([['a', new Set([1])]]),
    child: createElement('p', { id: 'a' }, 'Hi'),
  });
  expect(sameness(make(), make())).toBe('content');
  expect(sameness(make, make.bind(null))).toBeUndefined();
  const [first, second] = [1, 2].map(() => () => 1);
  expect(sameness(first, second)).toBe('code');
});

it('claims nothing of values that differ, or that it can’t see into', () => {
  const circular = () => {
    const value = { self: {} };
    return (value.self = value);
  };
  expect(sameness({ a: undefined }, { b: undefined })).toBeUndefined();
  expect(sameness(new Date(1), new Date(2))).toBeUndefined();
  expect(sameness(new AbortController(), new AbortController())).toBeUndefined();
  expect(sameness(circular(), circular())).toBeUndefined();
});

it('calls no getter, and survives a proxy that throws', () => {
  const get = vi.fn();
  const make = () => Object.defineProperty({}, 'a', { get, enumerable: true });
  expect(changeOf('prop', 'item', make(), make())[0].same).toBeUndefined();
  expect(get).not.toHaveBeenCalled();

  const [a, b] = [Proxy.revocable({}, {}), Proxy.revocable({}, {})];
  a.revoke();
  b.revoke();
  expect(changeOf('prop', 'draft', a.proxy, b.proxy)).toMatchObject([{ name: 'draft' }]);
});

it('names the part that differs when two values read the same in brief', () => {
  const table = (page) => ({ title: 'x'.repeat(80), rows: [1], next: () => {}, page });
  expect(changeOf('prop', 'table', table(1), table(2))).toEqual([
    { source: 'prop', name: 'table.page', from: '1', to: '2' },
  ]);
  expect(brief([createElement('p')])).toBe('[<p>]');
});

it('compares dependencies as React does, and numbers those with no name', () => {
  expect(changedDependencies(undefined, [NaN, 0], [NaN, -0])).toEqual([
    { source: 'dependency', name: 'number 2', from: '0', to: '-0' },
  ]);
});
