import type { ReactNode } from 'react';
import type { SearchResult } from '@/lib/browser/search/types';
import { Link } from '../Link';

interface SearchOptionProps {
  id: string;
  result: SearchResult;
  active: boolean;
  onPoint: () => void;
  onChoose: () => void;
}

export function SearchOption({
  id,
  result,
  active,
  onPoint,
  onChoose,
}: SearchOptionProps): ReactNode {
  const { kind, path, title, parent, excerpt } = result;
  return (
    <Link
      id={id}
      href={path}
      role="option"
      aria-selected={active}
      tabIndex={-1}
      onPointerMove={onPoint}
      onClick={onChoose}
      className="group block scroll-my-2 rounded-lg px-3 py-2 aria-selected:bg-accent-soft"
    >
      <span className="flex flex-wrap items-baseline justify-between gap-x-4">
        <span className="text-[0.9375rem] font-semibold group-aria-selected:text-accent">
          {kind === 'heading' && <span className="font-normal">{parent} › </span>}
          {title}
        </span>
        <span className="text-xs text-muted">
          {kind === 'page' && parent}
          {kind === 'recipe' && `Recipe in ${parent}`}
        </span>
      </span>
      <span className="block truncate text-[0.8125rem] text-muted">
        {excerpt.replaceAll('`', '')}
      </span>
    </Link>
  );
}
