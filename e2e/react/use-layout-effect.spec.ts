import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('menu-that-flips', () => {
  test("The first file's menu opens below its button.", async ({ demo }) => {
    await demo.getByRole('button', { name: 'Agenda.pdf' }).click();
    const button = await demo.getByRole('button', { name: 'Agenda.pdf' }).boundingBox();
    const menu = await demo.getByRole('list').boundingBox();
    expect(menu.y).toBeGreaterThan(button.y);
  });

  test("The last file's menu has no room below, and is already above its button in the first frame.", async ({
    demo,
  }) => {
    const above = await demo.getByRole('button', { name: 'Minutes.pdf' }).evaluate(
      (button) =>
        new Promise((resolve) => {
          button.click();
          requestAnimationFrame(() => {
            const menu = document.querySelector('ul').getBoundingClientRect();
            resolve(menu.bottom <= button.getBoundingClientRect().top + 1);
          });
        }),
    );
    expect(above).toBe(true);
  });
});

describeRecipe('earlier-messages-in-place', () => {
  test('Loading earlier messages leaves the message that you were reading where it was.', async ({
    demo,
  }) => {
    const message = demo.getByText('Message 41', { exact: true });
    const top = () => message.evaluate((item) => item.getBoundingClientRect().top);
    const before = await top();
    await demo.getByRole('button', { name: 'Load earlier' }).click();
    await expect(demo.getByRole('listitem')).toHaveCount(20);
    expect(Math.abs((await top()) - before)).toBeLessThan(2);
  });
});
