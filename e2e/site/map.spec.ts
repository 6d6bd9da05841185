import { expect, test } from '../support/test';

test('the map lights up a hook’s parts and users, from its page or by choice', async ({ page }) => {
  await page.goto('/hooks/use-debounce/');
  await expect(page.locator('dt:text-is("Built from") + dd')).toHaveText('useDebouncedCallback');
  await expect(page.locator('dt:text-is("Recipes") + dd')).toContainText(
    'A search box from three hooks',
  );
  await expect(page.locator('g[data-state=user]')).toHaveText('useThrottle');
  await page.getByRole('link', { name: 'See it on the whole map' }).click();

  const map = page.getByRole('group', { name: 'Composition map' });
  const lit = (state) => map.locator(`g[data-state=${state}]`);
  await expect(map.getByRole('button', { pressed: true })).toHaveText('useDebounce');
  await expect(map.getByRole('button', { pressed: true })).toBeInViewport();
  await expect(lit('part')).toHaveText(['useDebouncedCallback', 'useLatest']);

  await map.getByRole('button', { name: 'useFetch', exact: true }).click();
  await expect(lit('user')).toContainText([
    'useCachedFetch',
    'usePaginatedFetch',
    'useRealtimeFetch',
  ]);
  await page.keyboard.press('Enter');
  await expect(lit('user')).toHaveCount(0);
});

test('on a phone the map is a list', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/map/');
  await expect(page.getByRole('group', { name: 'Composition map' })).toBeHidden();
  const row = page.getByRole('listitem').filter({ hasText: /^useTable/ });
  await expect(row).toContainText('Built from usePagination, useSorting');
  await row.getByRole('link', { name: 'useSorting' }).click();
  await expect(page).toHaveURL('/hooks/use-sorting/');
});
