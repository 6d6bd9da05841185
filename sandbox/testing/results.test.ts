import { expect, it } from 'vitest';
import { abandon, allPassed, applyEvent } from './results';

const empty = { path: '/a.test.ts', tests: [], errors: [] };
const tests = [1, 2].map((line) => ({ name: `test ${line}`, suite: '', line }));
const run = (...events) => [{ type: 'collected', tests }, ...events].reduce(applyEvent, empty);
const pass = (index) => ({ type: 'finished', index, status: 'passed', failures: [] });

it('counts a run as passed only if every test ran, and nothing else went wrong', () => {
  const error = { type: 'error', failure: { message: 'stray', places: [] } };
  expect(allPassed([run(pass(0), pass(1))])).toBe(true);
  expect(allPassed([empty])).toBe(false);
  expect(allPassed([run(pass(0), pass(7), { type: 'done' })])).toBe(false);
  expect(allPassed([run(pass(0), pass(1), error)])).toBe(false);
});

it('blames a hang on the running test, or on the file if there is none', () => {
  const hang = { kind: 'hang', message: 'Stuck.', path: '/useA.ts', line: 9 };
  const place = { path: '/useA.ts', line: 9 };
  expect(abandon(run({ type: 'started', index: 0 }), hang).tests).toMatchObject([
    { status: 'failed', failures: [{ places: [place, { path: '/a.test.ts', line: 1 }] }] },
    { status: 'skipped' },
  ]);
  expect(abandon(empty, hang).errors).toEqual([{ message: 'Stuck.', places: [place] }]);
});
