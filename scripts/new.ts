import { API_SNAPSHOT, writeApiSnapshot } from './package/api-snapshot';
import { namesFrom } from './scaffold/names';
import { scaffold } from './scaffold/scaffold';
import { ROOT } from './support/commands';
import { main, UserError } from '../cli/main';

main(async () => {
  const [name, ...rest] = process.argv.slice(2);
  if (rest.length) throw new UserError('Give one name, such as "npm run new -- useSeatCount".');
  const names = namesFrom(name);
  for (const file of await scaffold(ROOT, names)) console.log(`Wrote ${file}`);
  writeApiSnapshot(ROOT);
  console.log(`Wrote ${API_SNAPSHOT}

See it:   npm run dev, then open /hooks/${names.slug}/
Test it:  npm test -- ${names.slug}
After changing its types:  npm run exports
Before you commit:  npm run snapshot`);
});
