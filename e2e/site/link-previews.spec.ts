// Not the usual base test, which would open a browser.
import { expect, test } from '@playwright/test';
import { checkLinkPreviews } from '../support/link-previews';

test('every route has its own tags in the first 32 KB, and its own card', async ({ baseURL }) => {
  test.slow();
  expect(await checkLinkPreviews(`${baseURL}/`)).toMatch(/^https?:\/\/.+\/$/);
});
