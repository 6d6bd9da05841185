import type { ReactNode } from 'react';
import type { Heading as PageHeading, Hook } from '@/lib/catalogue';
import { hookGraph, neighbours, recipesUsing } from '@/lib/graph';
import { Heading } from '../../mdx/Heading';
import { Link } from '../Link';
import { Diagram } from './Diagram';
import { HookLinks } from './HookLinks';
import { Legend } from './Legend';

export const RELATIONS_HEADING: PageHeading = {
  depth: 2,
  id: 'built-from-and-used-by',
  text: 'Built from and used by',
};

/** The end of a hook's page: its part of the composition map, and the recipes that use it. */
export function HookRelations({ hook }: { hook: Hook }): ReactNode {
  const graph = hookGraph(hook.name);
  const { builtFrom, usedBy } = neighbours(graph, hook.name);
  const recipes = recipesUsing(hook.name);

  return (
    <>
      <Heading as="h2" id={RELATIONS_HEADING.id}>
        {RELATIONS_HEADING.text}
      </Heading>
      {graph.edges.length > 0 && (
        <Diagram
          graph={graph}
          className="max-sm:hidden"
          label={`${hook.name} in the composition map`}
          relationOf={(node) => {
            if (node.id === hook.name) return 'chosen';
            return usedBy.some(({ id }) => id === node.id) ? 'user' : 'part';
          }}
        >
          <Legend
            items={[
              { label: 'Uses it', state: 'user' },
              { label: 'It is built from', state: 'part' },
            ]}
          />
          <Link href={`/map/#${hook.name}`} className="text-link">
            See it on the whole map
          </Link>
        </Diagram>
      )}
      <dl className="grid gap-x-6 text-[0.9375rem] *:odd:font-semibold *:even:mb-3 sm:grid-cols-[6rem_1fr]">
        <dt>Built from</dt>
        <dd>
          <HookLinks nodes={builtFrom} none="React alone" />
        </dd>
        <dt>Used by</dt>
        <dd>
          <HookLinks nodes={usedBy} none="No other hook in the library" />
        </dd>
        {recipes.length > 0 && (
          <>
            <dt>Recipes</dt>
            <dd>
              <ul className="list-none">
                {recipes.map(({ id, title, page }) => (
                  <li key={id}>
                    <Link href={`${page.path}#${id}`} className="text-link">
                      {title}
                    </Link>
                    {page.title !== hook.name && (
                      <span className="text-sm text-muted"> in {page.title}</span>
                    )}
                  </li>
                ))}
              </ul>
            </dd>
          </>
        )}
      </dl>
    </>
  );
}
