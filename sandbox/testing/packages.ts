/** What tests can import, besides what demos can. */
export const TEST_PACKAGES = [
  'vitest',
  '@testing-library/react',
  '@testing-library/dom',
  '@testing-library/user-event',
  '@testing-library/jest-dom',
  '@testing-library/jest-dom/vitest',
] as const;

/** A file that holds tests, unlike a fake, which only supports them. */
export function isSuite(path: string): boolean {
  return /\.test\.[jt]sx?$/.test(path);
}
