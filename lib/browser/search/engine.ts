import MiniSearch from 'minisearch';
import { indexWords, splitWords, toName, toTerm, withoutUse } from './terms';
import type { Search, SearchEntry } from './types';

const MAX_RESULTS = 12;
const MAX_PER_PAGE = 2;
const MAX_QUERY_LENGTH = 300;
const KIND_WEIGHT = { page: 1.5, recipe: 0.9, heading: 0.8 };
const FIELD_WEIGHT = { title: 4, also: 3, symptoms: 4, summary: 2, parent: 1, text: 0.6 };

/** Indexes the entries. Pages that the query names come first, then matches on words. */
export function createSearch(entries: SearchEntry[]): Search {
  const byName = nameSearch(entries);
  const byWords = wordSearch(entries);

  return (typed) => {
    const query = typed.slice(0, MAX_QUERY_LENGTH);
    const perPage = new Map<string, number>();
    return [...new Set([...byName(query), ...byWords(query)])]
      .filter(({ path }) => {
        const page = path.replace(/#.*/, '');
        const earlier = perPage.get(page) ?? 0;
        perPage.set(page, earlier + 1);
        return earlier < MAX_PER_PAGE;
      })
      .slice(0, MAX_RESULTS)
      .map((entry) => {
        const { kind, path, title, parent } = entry;
        return { kind, path, title, parent, excerpt: excerptOf(entry, query) };
      });
  };
}

/** Matches the whole query against each page's title, slug and other names. */
function nameSearch(entries: SearchEntry[]): (query: string) => SearchEntry[] {
  const names = entries
    .filter(({ kind }) => kind === 'page')
    .flatMap((entry) => [
      { entry, name: entry.title, weight: 1 },
      { entry, name: entry.path.split('/').at(-2) ?? '', weight: 0.95 },
      ...(entry.also ?? []).map((name) => ({ entry, name, weight: 0.9 })),
    ])
    .flatMap(({ entry, name, weight }) => [
      { entry, name: toName(name), weight },
      { entry, name: withoutUse(toName(name)), weight: weight - 0.02 },
    ])
    .map((item, id) => ({ ...item, id }));
  const index = new MiniSearch({ fields: ['name'] });
  index.addAll(names);

  return (query) => {
    const wanted = toName(query);
    const { length } = withoutUse(wanted);
    const typos = length > 9 ? 2 : Number(length > 4);
    // Edit distance counts two swapped letters as two typos, which a short name is not allowed.
    const swaps = { queries: typos === 1 ? swapsOf(wanted) : [], prefix: false, fuzzy: false };
    const closeness = ({ name, weight }: (typeof names)[number]): number =>
      (name === wanted ? 10 : 0) + weight + 1 / (4 + Math.abs(name.length - wanted.length));
    return index
      .search({ queries: [wanted, swaps] }, { prefix: true, fuzzy: typos })
      .flatMap(({ id }) => names[id] ?? [])
      .sort((a, b) => closeness(b) - closeness(a))
      .map(({ entry }) => entry);
  };
}

function swapsOf(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
}

function wordSearch(entries: SearchEntry[]): (query: string) => SearchEntry[] {
  const index = new MiniSearch({
    fields: Object.keys(FIELD_WEIGHT),
    tokenize: indexWords,
    processTerm: toTerm,
    searchOptions: {
      tokenize: splitWords,
      boost: FIELD_WEIGHT,
      prefix: (term, position, terms) => position === terms.length - 1 && term.length > 2,
      fuzzy: (term) => term.length > 4 && 0.2,
      weights: { prefix: 0.5, fuzzy: 0.3 },
    },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));

  return (query) => {
    const wanted = termsOf(query).size;
    return index
      .search(query)
      .flatMap(({ id, score, queryTerms }) => {
        const entry = entries[id];
        const share = queryTerms.length / wanted;
        return entry && share >= 0.5
          ? { entry, score: score * share ** 2 * KIND_WEIGHT[entry.kind] }
          : [];
      })
      .sort((a, b) => b.score - a.score)
      .map(({ entry }) => entry);
  };
}

function termsOf(text: string): Set<string> {
  return new Set(splitWords(text).flatMap((word) => toTerm(word) ?? []));
}

/** The summary, unless another line has words of the query that the title and summary lack. */
function excerptOf(
  { title, summary, also = [], symptoms = [], text = '' }: SearchEntry,
  query: string,
): string {
  const inTitle = termsOf(title);
  const wanted = [...termsOf(query)].filter((term) => !inTitle.has(term));
  const lines = [
    summary ?? '',
    also.length > 0 ? `Also called ${also.join(', ')}.` : '',
    ...symptoms,
    ...text.split(/(?<=[.?!]) /),
  ].filter(Boolean);
  const hits = lines.map((line) => {
    const terms = termsOf(line);
    return wanted.filter((term) => terms.has(term)).length;
  });
  return lines[hits.indexOf(Math.max(...hits))] ?? '';
}
