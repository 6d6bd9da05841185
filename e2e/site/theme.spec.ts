import { expect, test } from '../support/test';

const DARK_PAGE = 'rgb(23, 22, 20)';

test('the theme follows the system until the reader chooses, in every tab', async ({
  page,
  context,
}) => {
  const html = page.locator('html');
  await page.goto('/guides/');
  await expect(html).toHaveAttribute('data-theme', 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(html).toHaveCSS('background-color', DARK_PAGE);

  const other = await context.newPage();
  await other.goto('/guides/');
  await other.getByLabel('Theme').selectOption('Dark');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(page.getByLabel('Theme')).toHaveValue('dark');
  await expect(html).toHaveAttribute('data-theme', 'dark');

  await page.getByLabel('Theme').selectOption('System');
  await expect(other.locator('html')).toHaveAttribute('data-theme', 'light');
});

// The first row is a frozen sample of the stored format.
for (const [stored, theme] of [
  ['"dark"', 'dark'],
  ['{broken', 'light'],
]) {
  test(`with ${stored} stored, the page is ${theme} from before its body, with no flash`, async ({
    page,
  }) => {
    await page.addInitScript((value) => {
      localStorage.setItem('hookbook:theme:v1', value);
      window.themes = new Set();
      new MutationObserver((records) => {
        if (document.body) window.themes.add(document.documentElement.dataset.theme);
        for (const { oldValue } of records) if (oldValue) window.themes.add(oldValue);
      }).observe(document, {
        subtree: true,
        childList: true,
        attributeFilter: ['data-theme'],
        attributeOldValue: true,
      });
    }, stored);
    await page.goto('/guides/');
    await expect(page.getByLabel('Theme')).toBeEnabled();
    expect(await page.evaluate(() => [...window.themes])).toEqual([theme]);
  });
}

test.describe('with JavaScript off', () => {
  test.use({
    javaScriptEnabled: false,
    colorScheme: 'dark',
    viewport: { width: 360, height: 740 },
  });

  test('prose, code and menus work, in the system’s theme', async ({ page }) => {
    await page.goto('/hooks/use-counter/');
    await expect(page.locator('html')).toHaveCSS('background-color', DARK_PAGE);
    await expect(page.getByText('A counter that checks its limits')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Copy code' })).toHaveCount(0);

    const source = page.locator('[data-hook-source]');
    await source.getByText('hooks/useCounter.ts').click();
    await expect(source.getByText('export function useCounter(')).toBeVisible();

    await page.getByRole('button', { name: 'Pages' }).click();
    await page
      .getByRole('navigation', { name: 'Pages' })
      .getByRole('link', { name: 'useToggle' })
      .click();
    await expect(page).toHaveURL('/hooks/use-toggle/');
  });
});
