import { RecipeDriver } from '../support/recipe-driver';
import { expect, test } from '../support/test';

const APP = `import { useEffect } from 'react';
import { useCounter } from '@/hooks/useCounter';

export default function App({ unused }) {
  const counter = useCounter(1);
  const { count } = counter;
  const label: string = count;
  useEffect(() => {
    document.title = String(count);
  }, []);
  return <p>Count {label}</p>;
}
`;

test('the editor underlines, fixes, explains and completes', async ({ page }) => {
  const recipe = await RecipeDriver.open(page, 'ticket-quantity');
  await recipe.edit('/App.tsx', APP);
  expect(page.workers()).toEqual([]);
  await page.keyboard.press('Enter');

  const error = recipe.root.locator('.cm-lintRange-error');
  const warning = recipe.root.locator('.cm-lintRange-warning');
  const tooltip = page.locator('.cm-tooltip-hover');
  await warning.waitFor();
  await error.waitFor();
  await expect(error).toHaveText(['label']);
  await error.hover();
  await expect(tooltip).toContainText("Type 'number' is not assignable to type 'string'");

  await warning.hover();
  await expect(tooltip).toContainText("missing dependency: 'count'");
  await tooltip.getByRole('button', { name: 'Update the dependencies array' }).click();
  await expect(warning).toHaveCount(0);
  await expect(recipe.editor).toContainText('}, [count]);');

  await recipe.editor.getByText('useCounter', { exact: true }).last().hover();
  await expect(tooltip).toContainText(/useCounter\(.*@param.*@example/s);

  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('useReduc');
  await page.getByRole('option', { name: /^useReducer/ }).click();
  await expect(recipe.editor).toContainText("import { useEffect, useReducer } from 'react';");

  // Another file's editor uses the same two workers.
  await recipe.edit('/hooks/useCounter.ts', 'export function useCounter(n) { if (n) useOther(); }');
  await expect(error).toHaveText(['useOther']);
  await page.keyboard.press('F8');
  await expect(page.locator('.cm-tooltip-lint')).toContainText('is called conditionally');
  expect(page.workers()).toHaveLength(2);
});

test('when the workers fail to load, the editor says so and goes on', async ({ page, context }) => {
  await context.route('**/sandbox/typescript.js*', (route) => route.abort());
  const recipe = await RecipeDriver.open(page, 'ticket-quantity');
  await recipe.edit('/App.tsx', APP);
  await page.keyboard.press('Enter');
  await expect(recipe.root.locator('.cm-help-notice')).toContainText(
    'The linter and the type checker didn’t load',
  );
  await recipe.replace('/App.tsx', '<p>Count', '<p>Total');
  await expect(recipe.demo.getByText('Total 1')).toBeVisible();
  await expect(recipe.alert).toHaveCount(0);
});
