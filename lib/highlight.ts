import {
  bundledLanguages,
  getSingletonHighlighter,
  isPlainLang,
  type BundledLanguage,
  type ThemedToken,
  type ThemeRegistration,
} from 'shiki';
import { cacheEntry } from './disk-cache';

/** The TextMate scopes of each class in app/styles/code.css. The empty class is plain text. */
const SCOPES: Record<string, string[]> = {
  '': [
    'meta.template.expression',
    'meta.embedded',
    'meta.jsx.children',
    'string.unquoted.argument',
  ],
  c: [
    'comment',
    'punctuation.definition.comment',
    'comment storage',
    'comment entity.name.type',
    'comment punctuation',
  ],
  k: [
    'keyword',
    'storage',
    'keyword.operator.new',
    'keyword.operator.expression',
    'variable.language',
  ],
  s: ['string', 'punctuation.definition.string'],
  n: ['constant', 'support.constant', 'keyword.other.unit'],
  f: ['entity.name.function', 'support.function', 'entity.name.command'],
  t: [
    'entity.name.tag',
    'entity.name.type',
    'entity.other.inherited-class',
    'support.class',
    'support.type',
  ],
  p: [
    'entity.other.attribute-name',
    'meta.object-literal.key',
    'variable.object.property',
    'variable.other.property',
    'variable.other.object.property',
    'support.variable.property',
    'support.type.property-name',
  ],
  u: ['punctuation', 'meta.brace', 'keyword.operator', 'storage.type.function.arrow'],
};

// Shiki hands back whatever "colour" a theme names, so this theme names classes.
const CLASS_PREFIX = 'class:';
const theme: ThemeRegistration = {
  name: 'hookbook',
  fg: CLASS_PREFIX,
  bg: 'transparent',
  settings: Object.entries(SCOPES).map(([name, scope]) => ({
    scope,
    settings: { foreground: CLASS_PREFIX + name },
  })),
};

const cache = new Map<string, Promise<string[]>>();

/** Gives the inner HTML of a `<code>`: one `<span class="line">` for each line of `code`. */
export async function highlight(code: string, lang: string): Promise<string> {
  const lines = await highlightLines(code, lang);
  return lines.map((line) => `<span class="line">${line}</span>`).join('\n');
}

/** Gives the HTML of each line's tokens, to be put in an element with the class `line`. */
export function highlightLines(code: string, lang: string): Promise<string[]> {
  const key = `${lang}\n${code}`;
  const lines = cache.get(key) ?? readOrHighlight(code, lang);
  cache.set(key, lines);
  return lines;
}

/** Gives the HTML of the tokens of a one-line TypeScript type. */
export async function highlightType(type: string): Promise<string> {
  // Out of context, the grammar would read a type as an expression.
  const [, line = ''] = await highlightLines(`type T =\n${type}`, 'ts');
  return line;
}

async function readOrHighlight(code: string, lang: string): Promise<string[]> {
  const kept = cacheEntry<string[]>('code', lang, code);
  return kept.read() ?? kept.write((await tokenise(code, lang)).map(lineToHtml));
}

async function tokenise(code: string, name: string): Promise<ThemedToken[][]> {
  if (!isPlainLang(name) && !Object.hasOwn(bundledLanguages, name)) {
    throw new Error(
      `Shiki has no language "${name}", for the code that starts: ${code.slice(0, 60)}`,
    );
  }
  const lang = name as BundledLanguage;
  const shiki = await getSingletonHighlighter({ themes: [theme], langs: [lang] });
  // With a time limit, a busy machine would leave some lines uncoloured.
  return shiki.codeToTokensBase(code, { lang, theme, tokenizeTimeLimit: 0 });
}

function lineToHtml(tokens: ThemedToken[]): string {
  const runs: { name: string; text: string }[] = [];
  for (const { color = '', content } of tokens) {
    const name = color.slice(CLASS_PREFIX.length);
    const last = runs.at(-1);
    if (last && (last.name === name || content.trim() === '')) last.text += content;
    else runs.push({ name, text: content });
  }
  return runs
    .map(({ name, text }) => (name ? `<span class="${name}">${escape(text)}</span>` : escape(text)))
    .join('');
}

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
