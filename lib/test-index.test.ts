import { expect, it } from 'vitest';
import { getHooks, getRecipes } from './catalogue';
import { getTestIndex } from './test-index';

const { hookOfRecipe, hooks } = getTestIndex();

it("gives each recipe on a hook's page that hook's source and tests, and no other recipe any", () => {
  for (const { name, path } of getHooks()) {
    expect(hooks[name].paths.slice(0, 2)).toEqual([path, `/hooks/${name}.test.ts`]);
  }
  for (const { id, page } of getRecipes()) {
    expect(hookOfRecipe[id], id).toBe(page.section === 'hooks' ? page.title : undefined);
  }
});

it('finds the fakes that a test imports, and the Node-only tests that name a hook', () => {
  expect(hooks.useFetch.paths).toContain('/hooks/network.fake.ts');
  expect(hooks.useDebounce.nodeOnly).toContain('test/hooks/timing.property.test.ts');
  expect(hooks.useFetch.nodeOnly).not.toContain('test/hooks/timing.property.test.ts');
});
