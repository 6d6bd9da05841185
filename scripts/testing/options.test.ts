import { expect, it } from 'vitest';
import { parseTestOptions } from './options';

it('reads pages and flags in any order', () => {
  const none = { pages: [], changed: false, dryRun: false, fastBrowser: false };
  expect(parseTestOptions([])).toEqual(none);
  expect(parseTestOptions(['--changed', '--dry-run'])).toEqual({
    ...none,
    changed: true,
    dryRun: true,
  });
  expect(parseTestOptions(['--fast-browser', 'use-a', 'use-b'])).toEqual({
    ...none,
    fastBrowser: true,
    pages: ['use-a', 'use-b'],
  });
});

it.each(['--chnaged', '-c', '--changed=main'])('refuses %s, and lists the options', (flag) => {
  expect(() => parseTestOptions([flag])).toThrow(`"${flag}" is not an option. There are --changed`);
});

it('refuses --changed with a page', () => {
  expect(() => parseTestOptions(['--changed', 'use-a'])).toThrow('either it or "use-a"');
});
