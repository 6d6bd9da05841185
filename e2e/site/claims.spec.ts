import { execFileSync } from 'node:child_process';
import { getRecipes } from '../../lib/catalogue';
import { tool } from '../../scripts/support/commands';
import { compareClaims, listedClaimTests } from '../../scripts/testing/claims';
import { expect, test } from '../support/test';

test('each claim has one test, and each claim test has its claim', () => {
  const [node, ...args] = tool(
    '@playwright/test',
    'playwright',
    'test',
    '--list',
    '--reporter=json',
  );
  const report = JSON.parse(execFileSync(node, args, { encoding: 'utf8', maxBuffer: 1e8 }));
  expect(compareClaims(getRecipes(), listedClaimTests(report))).toEqual([]);
});
