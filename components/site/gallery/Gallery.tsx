'use client';

import { useCallback, useRef, useState, type ReactNode } from 'react';
import { AddressWatcher } from './AddressWatcher';
import {
  matches,
  NO_FILTER,
  readFilter,
  writeFilter,
  type Filter,
  type GalleryRecipe,
} from './filter';
import { RecipeCard } from './RecipeCard';

interface GalleryProps {
  sections: { title: string; recipes: GalleryRecipe[] }[];
  hookGroups: { title: string; hooks: string[] }[];
}

const FIELD =
  'mt-1 block h-10 w-full rounded-lg border border-muted bg-surface px-3 text-base font-normal';

export function Gallery({ sections, hookGroups }: GalleryProps): ReactNode {
  const [filter, setFilter] = useState(NO_FILTER);
  const field = useRef<HTMLInputElement>(null);
  // The query that the last keystroke wrote. A run of typing makes one entry in the history.
  const typed = useRef<string>(undefined);
  const followAddress = useCallback(() => setFilter(readFilter(location.search)), []);

  function change(next: Filter, typing: boolean = false): void {
    const query = writeFilter(next);
    const method = typing && typed.current === location.search ? 'replaceState' : 'pushState';
    typed.current = typing ? query : undefined;
    setFilter(next);
    history[method](null, '', location.pathname + query);
  }

  function clear(): void {
    change(NO_FILTER);
    field.current?.focus();
  }

  const shown = sections
    .map(({ title, recipes }) => ({
      title,
      recipes: recipes.filter((one) => matches(one, filter)),
    }))
    .filter(({ recipes }) => recipes.length > 0);
  const total = sections.flatMap(({ recipes }) => recipes).length;
  const count = shown.flatMap(({ recipes }) => recipes).length;
  const filtered = writeFilter(filter) !== '';
  const unknownHook = filter.hook && !hookGroups.some(({ hooks }) => hooks.includes(filter.hook));

  return (
    <>
      <AddressWatcher onChange={followAddress} />
      <div
        role="search"
        aria-label="Recipes"
        className="needs-script grid max-w-3xl gap-3 text-sm font-medium sm:grid-cols-[1fr_16rem]"
      >
        <label>
          Filter by text
          <input
            ref={field}
            type="search"
            placeholder="cart, undo, race…"
            className={FIELD}
            value={filter.text}
            onChange={(event) => change({ ...filter, text: event.target.value }, true)}
            onBlur={() => (typed.current = undefined)}
          />
        </label>
        <label className="min-w-0">
          Filter by hook
          <select
            className={FIELD}
            value={filter.hook}
            onChange={(event) => change({ ...filter, hook: event.target.value })}
          >
            <option value="">Any hook</option>
            {unknownHook && <option>{filter.hook}</option>}
            {hookGroups.map(({ title, hooks }) => (
              <optgroup key={title} label={title}>
                {hooks.map((hook) => (
                  <option key={hook}>{hook}</option>
                ))}
              </optgroup>
            ))}
          </select>
        </label>
      </div>
      <div className="mt-2 flex min-h-9 items-center gap-3 text-sm text-muted">
        <p role="status" className="min-w-0 wrap-anywhere">
          {count > 0 && `${filtered ? `${count} of ` : ''}${total} recipes`}
          {count === 0 &&
            (unknownHook ? `No recipe calls “${filter.hook}”.` : 'No recipe matches.')}
        </p>
        {filtered && (
          <button type="button" className="quiet-button text-accent" onClick={clear}>
            Clear filters
          </button>
        )}
      </div>
      {shown.map(({ title, recipes }) => (
        <section key={title} className="mt-5 mb-10">
          <h2 className="font-display text-2xl font-semibold">{title}</h2>
          <ul className="mt-3 grid grid-cols-[repeat(auto-fill,minmax(min(18rem,100%),1fr))] gap-3 wrap-anywhere">
            {recipes.map((recipe) => (
              <RecipeCard key={recipe.path} recipe={recipe} />
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
