import type { Page } from '@playwright/test';

/**
 * Collects the errors and warnings of a page and its frames. The returned function gives those that
 * none of the `expectError` attributes declares.
 */
export function watchErrors(page: Page) {
  const seen: string[] = [];
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) seen.push(message.text());
  });
  page.on('pageerror', (error) => seen.push(String(error)));

  return (...declared: (string | undefined)[]) => {
    const allowed = declared.flatMap((text) => text?.split('|') ?? []);
    return seen.filter((text) => !allowed.some((part) => text.includes(part)));
  };
}
