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
  // This run's own report settings would send the list to a file.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('PLAYWRIGHT_JSON')),
  );
  const report = JSON.parse(execFileSync(node, args, { env, encoding: 'utf8', maxBuffer: 1e8 }));
  expect(compareClaims(getRecipes(), listedClaimTests(report))).toEqual([]);
});
