import { stemmer } from 'stemmer';

const STOP_WORDS = new Set(
  'a an and are as at be by can do does for from how i in is it its me my of on or s t that the this to use what why with you your'.split(
    ' ',
  ),
);

/** Stems that readers and pages use for one thing. */
const SYNONYMS = new Map([
  ['cancel', 'abort'],
  ['colour', 'color'],
  ['dep', 'depend'],
]);

/** `useLocalStorage` gives `use`, `Local` and `Storage`. */
export function splitWords(text: string): string[] {
  return text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Like `splitWords`, but keeps each compound too, since readers type `websocket` and `maxwait`. */
export function indexWords(text: string): string[] {
  const compounds = text.match(/\b[A-Za-z][a-z]+([A-Z][a-z]+)+/g) ?? [];
  const joined = [...compounds, ...(text.match(/\bre-\w+/gi) ?? [])];
  return [...splitWords(text), ...joined.map(toName).map(withoutUse)];
}

/** The form that a word is indexed and looked up under, or `null` if it says nothing. */
export function toTerm(word: string): string | null {
  const lower = word.toLowerCase();
  if (STOP_WORDS.has(lower)) return null;
  const stem = stemmer(lower.replace(/(?<=..)iz(?=e|ing|ation)/, 'is'));
  return SYNONYMS.get(stem) ?? stem;
}

/** One spelling for `useDebounce`, `use-debounce` and `Use Debounce`. */
export function toName(text: string): string {
  return splitWords(text).join('').toLowerCase();
}

export function withoutUse(name: string): string {
  return name.replace(/^use(?=.)/, '');
}
