import { buildSiteIfStale, SITE } from './build/site';
import { checkAddress } from './server/listen';
import { parseOptions, usage } from './server/options';
import { serveSite } from './server/serveSite';
import { main } from './support/main';

main(async () => {
  const { help, address } = parseOptions(process.argv.slice(2), process.env);
  if (help) return console.log(usage('npm start --'));
  // Nobody should wait for a build only to learn that the port is taken.
  await checkAddress(address);
  buildSiteIfStale();
  await serveSite(SITE, address);
});
