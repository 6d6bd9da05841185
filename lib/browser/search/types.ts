/** Something that search can lead to: a page, a section of one, or a recipe. */
export interface SearchEntry {
  kind: 'page' | 'heading' | 'recipe';
  /** With the anchor, if there is one. */
  path: string;
  title: string;
  /** Where it belongs: a page's section, or else the page. */
  parent: string;
  summary?: string;
  /** Other names for a page's subject. */
  also?: string[];
  /** What a reader might see or say: symptoms and error messages. */
  symptoms?: string[];
  text?: string;
}

export interface SearchResult extends Pick<SearchEntry, 'kind' | 'path' | 'title' | 'parent'> {
  /** The line of the entry that best shows why it matched. */
  excerpt: string;
}

export type Search = (query: string) => SearchResult[];
