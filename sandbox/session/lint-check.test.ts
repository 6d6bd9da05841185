import { expect, it, vi } from 'vitest';
import { allPassed } from '../testing/results';
import { lintCheck } from './lint-check';

// The same linter, without the worker around it.
vi.mock('../assist/client', () => import('../assist/lint'));

const hook = (list) => `export function useTitle(title) {
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => void (document.title = title), ${list});
}`;

it('fails a silenced warning, at its line', async () => {
  const result = await lintCheck({ '/useTitle.ts': hook('[]') });
  expect(allPassed([result])).toBe(false);
  expect(result.tests[0].failures).toMatchObject([{ places: [{ path: '/useTitle.ts', line: 3 }] }]);
});

it('passes fixed code, whatever is in the tests and the library', async () => {
  const result = await lintCheck({
    '/useTitle.ts': hook('[title]'),
    '/useTitle.test.ts': hook('[]'),
    '/hooks/useOther.ts': hook('[]'),
  });
  expect(allPassed([result])).toBe(true);
});
