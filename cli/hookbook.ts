// Serves out/ as it is, without building. It is also the package's `hookbook` command, bundled
// into dist/, from where out/ has the same relative path.
import { fileURLToPath } from 'node:url';
import { parseOptions, usage } from './options';
import { serveSite } from './server/serve-site';
import { main } from './main';

main(async () => {
  const { help, address, publicUrl } = parseOptions(process.argv.slice(2), process.env);
  if (help) return console.log(usage('hookbook'));
  await serveSite(fileURLToPath(new URL('../out', import.meta.url)), address, publicUrl);
});
