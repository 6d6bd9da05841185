import { getLibrary, type Hook, type Page } from '../catalogue';
import { plainText } from '../metadata';
import { absoluteUrl } from '../browser/site-url';

export interface RegistryItem {
  $schema: string;
  name: string;
  type: 'registry:hook';
  title: string;
  description?: string;
  docs?: string;
  files: { path: string; type: 'registry:hook'; content: string }[];
}

/**
 * A hook as a shadcn registry item. It holds its siblings too, since a `registryDependencies` entry
 * would tie it to one address. Helpers count as hooks, so that all land in the same folder.
 */
export function registryItem(hook: Hook, page?: Page): RegistryItem {
  const library = getLibrary();
  return {
    $schema: 'https://ui.shadcn.com/schema/registry-item.json',
    name: hook.slug,
    type: 'registry:hook',
    title: hook.name,
    ...(page && { description: plainText(page.description), docs: absoluteUrl(page.path) }),
    files: hook.needs.map((path) => ({
      path: path.slice(1),
      type: 'registry:hook',
      content: library[path] ?? '',
    })),
  };
}
