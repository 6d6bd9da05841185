// Builds what the package holds: the hooks and the command in dist/, and the site in out/.
import path from 'node:path';
import { buildSiteIfStale } from './build/site';
import { writeDist } from './package/dist';
import { ROOT } from './support/commands';
import { main } from '../cli/main';

main(async () => {
  writeDist(path.join(ROOT, 'dist'));
  await buildSiteIfStale();
});
