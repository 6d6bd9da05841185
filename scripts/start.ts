import { basePathOf } from './build/base-path';
import { buildSiteIfStale, SITE } from './build/site';
import { checkAddress } from '../cli/server/listen';
import { parseOptions, usage } from '../cli/options';
import { serveSite } from '../cli/server/serve-site';
import { main } from '../cli/main';

main(async () => {
  const { help, address, publicUrl } = parseOptions(process.argv.slice(2), process.env);
  if (help) return console.log(usage('npm start --'));
  // Nobody should wait for a build only to learn that the port is taken.
  await checkAddress(address);
  // The server can change a build's origin, but another path takes another build.
  if (publicUrl && publicUrl.basePath !== basePathOf(process.env.SITE_URL)) {
    process.env.SITE_URL = `${publicUrl.origin}${publicUrl.basePath}/`;
  }
  await buildSiteIfStale();
  await serveSite(SITE, address, publicUrl);
});
