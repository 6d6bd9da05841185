// `npm run bench` measures everything. `npm run bench -- load edit` measures the parts named.
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { measureBuild } from '../bench/parts/build';
import { measureEdit } from '../bench/parts/edit';
import { measureLayoutShift } from '../bench/parts/layout-shift';
import { measureLighthouse } from '../bench/parts/lighthouse';
import { measureLoad } from '../bench/parts/load';
import { measureMemory } from '../bench/parts/memory';
import { measureRecipes } from '../bench/parts/recipes';
import { measureSizes } from '../bench/parts/sizes';
import { serveContenders, type Contenders } from '../bench/peers';
import { launch, type Rig } from '../bench/support/browser';
import { buildSiteIfStale } from './build/site';
import { npm, ROOT, run } from './support/commands';
import { main, UserError } from '../cli/main';

type Part = (rig: Rig, contenders: Contenders, scratch: string) => Promise<void> | void;

const PARTS: Record<string, Part> = {
  load: (rig, contenders) => measureLoad(rig, contenders, false),
  throttled: (rig, contenders) => measureLoad(rig, contenders, true),
  edit: measureEdit,
  shift: measureLayoutShift,
  memory: measureMemory,
  lighthouse: (_, contenders) => measureLighthouse(contenders),
  sizes: measureSizes,
  recipes: (rig, _, scratch) => measureRecipes(rig, scratch),
  build: (_, __, scratch) => measureBuild(scratch),
};

main(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new UserError(
      `There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`,
    );
  if (process.platform === 'win32')
    throw new UserError('The benchmark needs Linux or macOS: it slows the CPU with signals.');

  run(npm('install', '--no-save', '--ignore-scripts', '--silent'), {
    cwd: path.join(ROOT, 'bench'),
  });
  delete process.env.SITE_URL;
  await buildSiteIfStale();

  const scratch = mkdtempSync(path.join(os.tmpdir(), 'hookbook-bench-'));
  const rig = await launch();
  try {
    const contenders = await serveContenders(scratch);
    console.log(
      `${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Chromium ${rig.browser.version()}`,
    );
    for (const name of names) await PARTS[name]?.(rig, contenders, scratch);
  } finally {
    rig.throttle(false);
    await rig.close();
    rmSync(scratch, { recursive: true });
  }
  // The servers would keep the process alive.
  process.exit(0);
});
