import { useEffect, useMemo } from 'react';
import { Session } from '@/sandbox/session/session';
import { takeText } from '@/sandbox/download/assets';
import { openerOf } from '@/sandbox/share/opener';

/** What the browser knows of a recipe before it has fetched the files. */
export interface RecipeSummary {
  id: string;
  /** Its project.json, with a hash of the files in the query. */
  url: string;
  paths: string[];
  activePath: string;
  strictMode: boolean;
  exercise: boolean;
}

const sessions = new Map<string, Session>();

/** A recipe has one session for the whole visit, so its edits follow the reader between pages. */
export function sessionFor(recipe: RecipeSummary): Session {
  const { url } = recipe;
  const session =
    sessions.get(url) ??
    new Session({ ...recipe, fetchProject: async () => JSON.parse(await takeText(url)) });
  if (typeof window !== 'undefined') sessions.set(url, session);
  return session;
}

/** A recipe's session, for the component that shows it. An untouched one goes with that component. */
export function useRecipeSession(recipe: RecipeSummary): Session {
  const session = useMemo(() => sessionFor(recipe), [recipe]);
  const { url } = recipe;
  useEffect(() => {
    // The last page may have shown the same recipe, and has just let go of it.
    sessions.set(url, session);
    return () => {
      if (session.untouched && !openerOf(session).state.sharing) sessions.delete(url);
    };
  }, [url, session]);
  return session;
}
