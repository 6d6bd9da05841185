import { rmSync } from 'node:fs';
import path from 'node:path';
import { ROOT, run, script, tool } from '../support/commands';
import { basePathOf } from './base-path';
import { prepareCacheFolder } from './cache-folder';
import { putDemosFirst } from './early-start';
import { trimFonts } from './fonts';
import { hashInputs, isBuilt } from './inputs';
import { markSite } from '../../cli/origin/mark-site';
import { STAMP_FILE, writeStamp } from '../../cli/stamp';

export const SITE = path.join(ROOT, 'out');

/** Writes the site to a folder in the project's root. */
export async function buildSite(folder: string = 'out'): Promise<void> {
  const site = path.join(ROOT, folder);
  const basePath = basePathOf(process.env.SITE_URL);
  // Hashed first, so that a file saved during the build leaves the build stale.
  const inputs = hashInputs(ROOT, process.env.SITE_URL);
  rmSync(path.join(site, STAMP_FILE), { force: true });
  process.env.HOOKBOOK_CACHE = prepareCacheFolder(ROOT);
  await trimFonts();
  run(script('build-sandbox'));
  run(tool('next', 'next', 'build'), {
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', HOOKBOOK_OUT: folder },
  });
  putDemosFirst(site, basePath);
  writeStamp(site, { version: 1, inputs, basePath, origin: markSite(site, process.env.SITE_URL) });
}

export async function buildSiteIfStale(): Promise<void> {
  if (isBuilt(ROOT, process.env.SITE_URL)) return;
  console.log('Building the site, because out/ is missing or stale…');
  await buildSite();
}
