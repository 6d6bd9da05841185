import type { FrameLocator } from '@playwright/test';
import { describeRecipe, expect, test } from '../support/claims';

describeRecipe('build-log-viewer', () => {
  test('Scrolling to the end shows line 100,000, with fewer than 30 lines in the page.', async ({
    demo,
  }) => {
    await demo.getByLabel('Build log').evaluate((box) => box.scrollTo(0, box.scrollHeight));
    await demo.getByLabel('Build log').scrollIntoViewIfNeeded();
    await expect(demo.getByText('page-100000.html')).toBeInViewport();
    expect(await demo.getByRole('listitem').count()).toBeLessThan(30);
  });

  test('Pressing "First error" brings line 31,416 into view.', async ({ demo }) => {
    await demo.getByRole('button', { name: 'First error' }).click();
    await demo.getByLabel('Build log').scrollIntoViewIfNeeded();
    await expect(demo.getByText('Failed page-31416.html')).toBeInViewport();
  });

  test('Ticking "Errors only" while scrolled far down shows the errors, not an empty box.', async ({
    demo,
  }) => {
    await demo.getByLabel('Build log').evaluate((box) => box.scrollTo(0, box.scrollHeight));
    await demo.getByLabel('Build log').scrollIntoViewIfNeeded();
    await expect(demo.getByText('page-100000.html')).toBeInViewport();
    await demo.getByLabel('Errors only').check();
    await expect(demo.getByRole('listitem')).toHaveText([/31416/, /62832/, /94248/]);
    await demo.getByLabel('Build log').scrollIntoViewIfNeeded();
    await expect(demo.getByText('Failed page-31416.html')).toBeInViewport();
  });
});

describeRecipe('million-ticket-register', () => {
  /** The numbers of the first and last tickets that are wholly inside the box. */
  const inView = (demo: FrameLocator) => () =>
    demo.getByLabel('Tickets sold').evaluate((box) => {
      const { top, bottom } = box.getBoundingClientRect();
      const numbers = [...box.querySelectorAll('li')]
        .filter((row) => row.getBoundingClientRect().top >= top)
        .filter((row) => row.getBoundingClientRect().bottom <= bottom)
        .map((row) => Number(row.textContent.replace(/\D/g, '')));
      return [numbers[0], numbers.at(-1)];
    });

  async function goTo(demo: FrameLocator, ticket: number) {
    await demo.getByLabel('Ticket number').fill(String(ticket));
    await demo.getByRole('button', { name: 'Go to ticket' }).click();
  }

  test('Scrolling to the bottom shows ticket 1,000,000.', async ({ demo, page }) => {
    const box = demo.getByLabel('Tickets sold');
    await box.evaluate((it) => it.scrollTo(0, it.scrollHeight - it.clientHeight - 400));
    await expect.poll(inView(demo)).toEqual([999_985, 999_990]);
    await box.hover();
    await page.mouse.wheel(0, 400);
    await expect.poll(inView(demo)).toEqual([999_995, 1_000_000]);
  });

  test('Pressing End in the list shows the last ticket, and Home the first.', async ({ demo }) => {
    await demo.getByLabel('Tickets sold').press('End');
    await expect.poll(inView(demo)).toEqual([999_995, 1_000_000]);
    await demo.getByLabel('Tickets sold').press('Home');
    await expect.poll(inView(demo)).toEqual([1, 6]);
  });

  test('"Go to ticket" reaches ticket 765,432, and also the very last one.', async ({ demo }) => {
    await goTo(demo, 765_432);
    await expect.poll(inView(demo)).toEqual([765_432, 765_437]);
    await goTo(demo, 1_000_000);
    await expect.poll(inView(demo)).toEqual([999_995, 1_000_000]);
  });

  test('In the middle of the list, Page Down skips no ticket.', async ({ demo }) => {
    const box = demo.getByLabel('Tickets sold');
    await goTo(demo, 500_001);
    await expect.poll(inView(demo)).toEqual([500_001, 500_006]);
    await box.press('PageDown');
    // The browser moves seven eighths of the box, so the last row is now the first, partly hidden.
    await expect.poll(inView(demo)).toEqual([500_007, 500_011]);
  });
});
