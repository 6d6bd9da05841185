// `npm run bench` measures everything. `npm run bench -- load edit` measures the parts named.
// `hooks` stands for `hooks:table hooks:scroll hooks:form`.
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { measureBuild } from '../bench/parts/build';
import { measureEdit } from '../bench/parts/edit';
import { measureHooks, SCENARIOS, type ScenarioName } from '../bench/parts/hooks';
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

const SITE_PARTS: Record<string, Part> = {
  load: (rig, contenders) => measureLoad(rig, contenders, false),
  throttled: (rig, contenders) => measureLoad(rig, contenders, true),
  edit: measureEdit,
  shift: measureLayoutShift,
  memory: measureMemory,
  lighthouse: (_, contenders) => measureLighthouse(contenders),
  recipes: (rig, _, scratch) => measureRecipes(rig, scratch),
  build: (_, __, scratch) => measureBuild(scratch),
};

/** These need no build of the site. */
const LIBRARY_PARTS: Record<string, (rig: Rig) => Promise<void> | void> = {
  sizes: measureSizes,
  ...Object.fromEntries(
    (Object.keys(SCENARIOS) as ScenarioName[]).map((name) => [
      `hooks:${name}`,
      (rig: Rig) => measureHooks(rig, name),
    ]),
  ),
};

const PARTS = Object.keys({ ...SITE_PARTS, ...LIBRARY_PARTS });

main(async () => {
  const names = (process.argv.length > 2 ? process.argv.slice(2) : PARTS).flatMap((name) =>
    name === 'hooks' ? PARTS.filter((part) => part.startsWith('hooks:')) : name,
  );
  const unknown = names.find((name) => !PARTS.includes(name));
  if (unknown)
    throw new UserError(`There is no part "${unknown}". The parts are ${PARTS.join(', ')}.`);
  if (process.platform === 'win32')
    throw new UserError('The benchmark needs Linux or macOS: it slows the CPU with signals.');

  run(npm('install', '--no-save', '--ignore-scripts', '--silent'), {
    cwd: path.join(ROOT, 'bench'),
  });
  delete process.env.SITE_URL;
  const needsSite = names.some((name) => name in SITE_PARTS);
  if (needsSite) await buildSiteIfStale();

  const scratch = mkdtempSync(path.join(os.tmpdir(), 'hookbook-bench-'));
  const rig = await launch();
  try {
    const contenders = needsSite && (await serveContenders(scratch));
    console.log(
      `${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Chromium ${rig.browser.version()}`,
    );
    for (const name of names) {
      if (contenders) await SITE_PARTS[name]?.(rig, contenders, scratch);
      await LIBRARY_PARTS[name]?.(rig);
    }
  } finally {
    rig.throttle(false);
    await rig.close();
    rmSync(scratch, { recursive: true });
  }
  // The servers would keep the process alive.
  process.exit(0);
});
