import { expect, it } from 'vitest';
import { lineDiff } from './line-diff';

it('marks changed lines, and shortens a long stretch between two changes', () => {
  const middle = [...'123456789'].join('\n');
  const { code, kinds } = lineDiff(`a\n${middle}\n`, `b\n${middle}\nc`);
  expect(code.split('\n')).toEqual(['a', 'b', '1', '2', '3', '// …', '7', '8', '9', 'c']);
  expect(kinds).toEqual(['del', 'ins', ...Array(7).fill('span'), 'ins']);
});
