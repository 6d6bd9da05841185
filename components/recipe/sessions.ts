import { Session } from '@/components/session/session';
import { withBasePath } from '@/lib/site-url';
import { fetchText } from '@/sandbox/host/assets';

/** What the browser knows of a recipe before it has fetched the files. */
export interface RecipeSummary {
  id: string;
  /** A hash of its files. */
  version: string;
  paths: string[];
  activePath: string;
  strictMode: boolean;
}

const sessions = new Map<string, Session>();

export function projectUrl({ id, version }: Pick<RecipeSummary, 'id' | 'version'>): string {
  return withBasePath(`/recipes/${id}/project.json?v=${version}`);
}

/** A recipe has one session for the whole visit, so its edits follow the reader between pages. */
export function sessionFor(recipe: RecipeSummary): Session {
  const url = projectUrl(recipe);
  const session =
    sessions.get(url) ??
    new Session({ ...recipe, fetchProject: async () => JSON.parse(await fetchText(url)) });
  if (typeof window !== 'undefined') sessions.set(url, session);
  return session;
}
