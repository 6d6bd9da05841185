import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';
import { loadCode } from '@/sandbox/download/load-code';

/** Formats one file as the recipes are formatted. Throws on a syntax error. */
export async function formatFile(path: string, text: string): Promise<string> {
  const style = { filepath: path, singleQuote: true };
  if (path.endsWith('.css')) {
    const postcss = await loadCode(import('prettier/plugins/postcss'));
    return format(text, { ...style, parser: 'css', plugins: [postcss] });
  }
  // Babel's parser reads TypeScript too, at a third of the size of TypeScript's own.
  const parser = path.endsWith('.json') ? 'json' : 'babel-ts';
  return format(text, { ...style, parser, plugins: [babel, estree] });
}
