import { useEffect, useMemo } from 'react';

/** The titles wanted right now, by rank. The highest rank shows. */
const titles = new Map<number, string>();
let lastRank = 0;
let original = '';
let shown: string | undefined;

/**
 * Sets the browser tab's title, and gives the earlier one back on unmount.
 *
 * @param title The title to show, or `null` to leave it to others.
 *
 * @example
 * useDocumentTitle(unread > 0 ? `(${unread}) Inbox` : 'Inbox');
 */
export function useDocumentTitle(title: string | null): void {
  // Ranked during render, where parents come first, so that a page outranks
  // its layout. Effects run the other way round.
  const active = title !== null;
  const rank = useMemo(() => (active ? nextRank() : 0), [active]);

  useEffect(() => {
    if (title === null) return;
    titles.set(rank, title);
    showTopTitle();
    return () => {
      titles.delete(rank);
      showTopTitle();
    };
  }, [rank, title]);
}

function nextRank(): number {
  return ++lastRank;
}

function showTopTitle(): void {
  // A title that we didn't write, such as a router's, is the one to go back to.
  if (document.title !== shown) original = document.title;
  document.title = titles.get(Math.max(...titles.keys())) ?? original;
  shown = titles.size > 0 ? document.title : undefined;
}
