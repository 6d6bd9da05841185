// Type-checks the code blocks of every page, or of the pages whose path contains an argument.
import { getPages } from '../lib/catalogue';
import { main, UserError } from '../cli/main';
import { checkSnippets } from './testing/check-snippets';
import { findSnippets } from './testing/snippets';

main(() => {
  const names = process.argv.slice(2);
  const all = getPages();
  const unknown = names.find((name) => !all.some(({ file }) => file.includes(name)));
  if (unknown) throw new UserError(`No page has "${unknown}" in its path.`);
  const pages = all.filter(({ file }) => !names.length || names.some((it) => file.includes(it)));

  const snippets = pages.flatMap(findSnippets);
  const faults = checkSnippets(snippets);
  if (faults.length) {
    const advice = 'Mend each block, or mark it `partial` (an excerpt) or `wrong` (on purpose).';
    throw new UserError([...faults, advice].join('\n'));
  }
  console.log(`No type errors. Pages: ${pages.length}. Code blocks: ${snippets.length}.`);
});
