'use client';

import type { ReactNode } from 'react';
import { PageCards } from '../PageCards';
import { useSearch } from './useSearch';

/** On the 404 page: what search finds for the last part of the address. */
export function Suggestions(): ReactNode {
  const { data: search } = useSearch();
  if (!search) return null;

  const lastPart = location.pathname.split('/').findLast(Boolean) ?? '';
  const results = search(lastPart.replace(/%\w\w|\.\w+$/g, ' ')).slice(0, 3);
  if (results.length === 0) return null;

  return (
    <section aria-labelledby="suggestions" className="mb-10">
      <h2 id="suggestions" className="eyebrow">
        Did you mean
      </h2>
      <PageCards
        pages={results.map(({ path, title, excerpt }) => ({ path, title, description: excerpt }))}
      />
    </section>
  );
}
