import type { Browser } from '@playwright/test';
import path from 'node:path';
import { createHandler } from '../../cli/server/handler';
import { RECIPE } from '../peers';
import type { Rig } from '../support/browser';
import { addPageOf } from '../support/more-content';
import { addProbe, timeLoad } from '../support/probe';
import { copyProject } from '../support/project-copy';
import { ms, printTable, Samples, times } from '../support/report';
import { serve } from '../support/servers';
import { timedBuild } from '../support/timed-build';

/** The difference is small beside the spread of one load. */
const ROUNDS = 15;

/** The most frames that exist at once, while each recipe in turn is scrolled to and runs. */
async function mostFrames(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage();
  await page.goto(url);
  let most = 0;
  for (const recipe of await page.locator('[data-recipe]').all()) {
    await recipe.scrollIntoViewIfNeeded();
    await recipe.locator('[data-status=running]').waitFor();
    most = Math.max(most, await page.locator('iframe').count());
  }
  await page.close();
  return most;
}

/** The first demo of a page with 50 recipes, against that of a page with 5. */
export async function measureRecipes({ browser }: Rig, scratch: string): Promise<void> {
  const project = path.join(scratch, 'recipes');
  copyProject(project);
  const paths = [5, 50].map((count) => addPageOf(project, RECIPE, count));
  await timedBuild(project);
  const site = await serve(createHandler(path.join(project, 'out'), ''));
  const [few = '', many = ''] = paths.map((page) => site + page);

  const samples = new Samples();
  // Round 0 fills the server's cache of compressed files, and isn't counted.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const url of [few, many]) {
      const context = await browser.newContext();
      await addProbe(context);
      const time = await timeLoad(await context.newPage(), url);
      if (round > 0) samples.add(url, time);
      await context.close();
    }
  }

  const [short, long] = [samples.median(few), samples.median(many)];
  const frames = [await mostFrames(browser, few), await mostFrames(browser, many)];
  printTable(
    ['Recipes on the page', '5', '50', 'Growth'],
    [
      ['First demo, cold cache', ms(short), ms(long), times(long / short)],
      ['Most live frames', ...frames.map(String), ''],
    ],
  );
}
