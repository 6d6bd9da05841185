import type { JSONReport, JSONReportSuite } from '@playwright/test/reporter';
import type { Recipe } from '../../lib/catalogue';

export interface ClaimTest {
  /** From e2e/: `hooks/use-counter.spec.ts`. */
  file: string;
  recipe: string;
  title: string;
}

/** The tests inside `describeRecipe`, from Playwright's own list. A skipped one doesn't count. */
export function listedClaimTests(report: JSONReport): ClaimTest[] {
  const within = (suite: JSONReportSuite, recipe: string): ClaimTest[] => [
    ...suite.specs
      .filter(({ tags, tests }) => tags.includes('claim') && tests[0]?.expectedStatus === 'passed')
      .map(({ file, title }) => ({ file, recipe, title })),
    ...(suite.suites ?? []).flatMap((inner) => within(inner, recipe)),
  ];
  const described = report.suites.flatMap((file) => file.suites ?? []);
  const tests = described.flatMap((suite) => within(suite, suite.title));
  // A test is listed once for each project that runs it.
  return [...new Map(tests.map((test) => [JSON.stringify(test), test])).values()];
}

/** Says where the pages' claims and the tests disagree. */
export function compareClaims(
  recipes: Pick<Recipe, 'id' | 'claims' | 'page'>[],
  tests: ClaimTest[],
): string[] {
  const unmatched = new Set(tests);
  const faults: string[] = [];
  for (const { id, claims, page } of recipes) {
    const file = `${page.section}/${page.slug}.spec.ts`;
    if (claims.length === 0) faults.push(`${page.file}: recipe "${id}" has no claim.`);
    for (const title of claims.map((claim) => claim.replaceAll('`', ''))) {
      const test = tests.find((it) => it.file === file && it.recipe === id && it.title === title);
      if (!test || !unmatched.delete(test))
        faults.push(`e2e/${file}: "${id}" has no test for "${title}"`);
    }
  }
  for (const { file, recipe, title } of unmatched) {
    faults.push(`e2e/${file}: "${recipe}" makes no claim "${title}"`);
  }
  return faults;
}
