import { expect, it } from 'vitest';
import { compareClaims, listedClaimTests } from './claims';

const page = { section: 'hooks', slug: 'use-a', file: 'content/hooks/use-a/page.mdx' };
const recipe = (...claims) => [{ id: 'demo', claims, page }];
const tested = (title) => ({ file: 'hooks/use-a.spec.ts', recipe: 'demo', title });

it('matches a claim to the test with its words', () => {
  expect(compareClaims(recipe('`reset` resets.'), [tested('reset resets.')])).toEqual([]);
});

it('reports a claim with no test, a test with no claim, and a recipe with no claim', () => {
  expect(compareClaims(recipe('It adds.'), [tested('It subtracts.')])).toEqual([
    'e2e/hooks/use-a.spec.ts: "demo" has no test for "It adds."',
    'e2e/hooks/use-a.spec.ts: "demo" makes no claim "It subtracts."',
  ]);
  expect(compareClaims(recipe(), [])).toEqual([
    'content/hooks/use-a/page.mdx: recipe "demo" has no claim.',
  ]);
});

it('does not count a skipped test, or one that is no claim', () => {
  const spec = (title, tags, expectedStatus) => ({
    file: 'hooks/use-a.spec.ts',
    title,
    tags,
    tests: [{ expectedStatus }],
  });
  const specs = [
    spec('Runs.', ['claim'], 'passed'),
    spec('Skipped.', ['claim'], 'skipped'),
    spec('Other.', [], 'passed'),
  ];
  expect(listedClaimTests({ suites: [{ suites: [{ title: 'demo', specs }] }] })).toEqual([
    tested('Runs.'),
  ]);
});
