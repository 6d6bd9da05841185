/** Holds `false` once a reader turns off `/`, which speech input can press by accident. */
export const SLASH_KEY = 'hookbook:slash-search:v1';

/** Whether the key is Ctrl+K or ⌘K or, where `slash` allows it, a `/` outside any field. */
export function isSearchShortcut(event: KeyboardEvent, slash: boolean): boolean {
  if (event.defaultPrevented || event.isComposing || event.altKey) return false;
  if (event.ctrlKey || event.metaKey) return !event.shiftKey && event.key.toLowerCase() === 'k';
  const typing =
    event.target instanceof Element &&
    event.target.closest('input, textarea, select, [contenteditable]');
  return slash && event.key === '/' && !typing;
}
