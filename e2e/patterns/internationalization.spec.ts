import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('basket-in-four-languages', () => {
  test('Choosing Deutsch changes the words, the price and the date, and survives a reload.', async ({
    demo,
    recipe,
  }) => {
    const german = /Dein Warenkorb.*25,00\s€.*Lieferung am 5\. März/;
    await demo.getByLabel('Language').selectOption('Deutsch');
    await expect(demo.getByRole('article')).toHaveText(german);
    await recipe.reload();
    await expect(demo.getByRole('article')).toHaveText(german);
  });

  test('A quantity of 0 reads "0 items" in English and "0 article" in French.', async ({
    demo,
  }) => {
    await demo.getByRole('slider').fill('0');
    await expect(demo.getByRole('slider')).toHaveAccessibleName('0 items');
    await demo.getByLabel('Language').selectOption('Français');
    await expect(demo.getByRole('slider')).toHaveAccessibleName('0 article');
  });

  test('Spanish has no delivery message, so that line falls back to English.', async ({ demo }) => {
    await demo.getByLabel('Language').selectOption('Español');
    await expect(demo.getByRole('article')).toHaveText(/Tu cesta.*Arrives on 5 de marzo/);
  });

  test('While German loads, the basket stays wholly in French.', async ({ demo, recipe }) => {
    await recipe.freezeTime();
    await demo.getByLabel('Language').selectOption('Français');
    await recipe.advance(400);
    await demo.getByLabel('Language').selectOption('Deutsch');
    await recipe.advance(200);
    await expect(demo.locator('div[lang="fr-FR"]')).toHaveText(/Votre panier.*Livraison le 5 mars/);
    await recipe.advance(200);
    await expect(demo.locator('div[lang="de-DE"]')).toContainText('5. März');
  });
});

describeRecipe('locale-against-time-zone', () => {
  test('Switching to Tokyo moves the live stream to the next day, and leaves the release day alone.', async ({
    demo,
  }) => {
    const values = demo.getByRole('definition');
    await expect(values.first()).toHaveText(/5 March 2026.*19:30/);
    await demo.getByLabel('Time zone').selectOption('Asia/Tokyo');
    await expect(values.first()).toHaveText(/6 March 2026.*4:30/);
    await expect(values.nth(1)).toHaveText('5 March 2026');
    await demo.getByLabel('Time zone').selectOption('America/Los_Angeles');
    await expect(values.nth(1)).toHaveText('5 March 2026');
  });

  test('Switching the locale regroups the digits, and the price stays in euros.', async ({
    demo,
  }) => {
    await demo.getByLabel('Locale').selectOption('en-IN');
    await expect(demo.getByRole('definition')).toContainText(['12,34,567', '€19.50']);
    await demo.getByLabel('Locale').selectOption('de-DE');
    await expect(demo.getByRole('definition')).toContainText(['1.234.567', /19,50\s€/]);
  });
});
