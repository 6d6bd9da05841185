import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Locator, Page } from '@playwright/test';
import type { RecipeDriver } from './recipe-driver';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
/** A theme changes nothing but colours, so only these rules can give another answer in dark. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** Runs in the page or a demo's frame. */
async function runInBothThemes(
  element: Element,
  { tags, colourRules }: { tags: string[]; colourRules: string[] },
) {
  const root = document.documentElement;
  const before = root.dataset.theme;
  const found = [];
  for (const [theme, runOnly] of [
    ['light', { type: 'tag', values: tags }],
    ['dark', { type: 'rule', values: colourRules }],
  ] as const) {
    root.dataset.theme = theme;
    // Halfway through a transition, a colour belongs to neither theme.
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition) animation.finish();
    }
    const { violations } = await window.axe.run(element === root ? document : element, {
      runOnly,
      iframes: false,
      resultTypes: ['violations'],
      // Working out a selector for each element takes longer than most rules do.
      selectors: false,
    });
    for (const { id, nodes } of violations) {
      for (const { html, failureSummary = '' } of nodes) {
        const why = failureSummary.replace(/Fix \w+ of the following:/g, '').replace(/\s+/g, ' ');
        found.push(`${id} (${theme}): ${html.slice(0, 160)}:${why}`);
      }
    }
  }
  root.dataset.theme = before;
  return found;
}

/** What axe finds against WCAG 2.2 A and AA, in light and in dark. It doesn't enter frames. */
export async function violations(scope: Locator): Promise<string[]> {
  if (await scope.evaluate(() => !window.axe)) {
    await scope.evaluate((_element, source) => void (0, eval)(source), AXE);
  }
  return scope.evaluate(runInBothThemes, { tags: WCAG, colourRules: COLOUR_RULES });
}

/** Runs in a frame. Some demos are meant to stay busy, so the wait has an end. */
async function dataArrived() {
  const busy = () =>
    document.querySelector('[aria-busy=true]') ||
    /(loading|connecting|checking|searching)[^.]*…/i.test(document.body.textContent);
  for (const end = Date.now() + 2000; busy() && Date.now() < end;) {
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

/** The same for a recipe's demo, once it shows its first data. */
export async function demoViolations(recipe: RecipeDriver): Promise<string[]> {
  await recipe.ready();
  // A demo that was stopped has a message in place of its frame.
  if (await recipe.root.locator('[data-status="stopped"]').count()) return [];
  const html = recipe.demo.locator('html');
  await html.evaluate(dataArrived);
  return (await violations(html)).map((violation) => `${recipe.id}: ${violation}`);
}

/** How many pixels the page can scroll sideways. */
export function sidewaysScroll(page: Page): Promise<number> {
  return page.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth);
}

/**
 * Measuring the contrast of thousands of code tokens is most of axe's work. This removes each line
 * whose kinds of token an earlier line has already shown on the same background.
 */
export async function dropRepeatedCode(page: Page) {
  await page.locator('pre').evaluateAll((blocks) => {
    const seen = new Set();
    for (const block of blocks.filter((pre) => pre.checkVisibility())) {
      for (const line of [...block.querySelectorAll('.line')].slice(1)) {
        const background = `${block.className} ${block.parentElement?.className} ${line.tagName}`;
        const known = seen.size;
        for (const token of [line, ...line.children]) seen.add(`${background} ${token.className}`);
        if (seen.size > known) continue;
        // With its line break, so that the lines that stay are not scrolled out of sight.
        if (line.previousSibling instanceof Text) line.previousSibling.remove();
        line.remove();
      }
    }
  });
}
