import { buildSiteIfStale, SITE } from './build/site';
import { checkAddress } from '../cli/server/listen';
import { parseOptions, usage } from '../cli/options';
import { serveSite } from '../cli/server/serve-site';
import { main } from '../cli/main';

main(async () => {
  const { help, address } = parseOptions(process.argv.slice(2), process.env);
  if (help) return console.log(usage('npm start --'));
  // Nobody should wait for a build only to learn that the port is taken.
  await checkAddress(address);
  await buildSiteIfStale();
  await serveSite(SITE, address);
});
