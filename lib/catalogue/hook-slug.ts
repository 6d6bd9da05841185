/** A hook's name in addresses. An acronym is one word: `useURLState` gives `use-url-state`. */
export function hookSlug(name: string): string {
  return name.replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}
