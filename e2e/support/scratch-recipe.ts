import { RecipeDriver } from './recipe-driver';
import { expect, test as base } from './test';

export const ID = 'ticket-quantity';

/** A component whose body starts on line 2. */
export function app(body: string, jsx = '<p>Alive</p>') {
  return `export default function App() {\n${body}\nreturn ${jsx};\n}`;
}

/** For tests of the machinery, which overwrite a small recipe with code of their own. */
export const test = base.extend<{
  recipe: RecipeDriver;
  pair: [RecipeDriver, RecipeDriver];
  run: (code: string) => Promise<RecipeDriver>;
}>({
  // Chrome gives sandboxed frames a process of their own. Its headless shell must be asked to.
  launchOptions: [
    ({ launchOptions }, use) =>
      use({ ...launchOptions, args: [...(launchOptions.args ?? []), '--site-per-process'] }),
    { scope: 'worker' },
  ],
  /** Opens the recipe with other code in App.tsx. */
  run: ({ page }, use) =>
    use(async (code) => {
      const recipe = await RecipeDriver.open(page, ID);
      await recipe.edit('/App.tsx', code);
      return recipe;
    }),
  recipe: async ({ page }, use) => use(await RecipeDriver.open(page, ID)),
  /** Two recipes that run on one page. */
  pair: async ({ page }, use) => {
    const other = await RecipeDriver.open(page, 'seats-left', '/hooks/use-counter/');
    const recipe = new RecipeDriver(page, ID);
    await recipe.ready();
    await use([recipe, other]);
  },
});

export { expect };
