// Every page with a recipe loads this file, so it imports nothing and stays small.

/** What the `localStorage` keys of a recipe's drafts start with. */
export function draftPrefix(id: string): string {
  return `hookbook:draft:v1:${id}:`;
}

export function hasDraft(id: string): boolean {
  try {
    return Object.keys(localStorage).some((key) => key.startsWith(draftPrefix(id)));
  } catch {
    return false;
  }
}

/** The page that a recipe's links lead to, without the base path. */
export function sharePath(id: string): string {
  return id === 'playground' ? '/playground/' : `/recipes/${id}/`;
}

/** Whether the address is a link with code for this recipe, even one cut in the middle of `#code`. */
export function hasLink(id: string): boolean {
  const path = location.pathname.replace(/\/(index\.html)?$/, '');
  return /^#(code\b|c(od?)?$)/.test(location.hash) && `${path}/`.endsWith(sharePath(id));
}
