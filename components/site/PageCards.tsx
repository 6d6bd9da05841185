import type { ReactNode } from 'react';
import { InlineText } from './InlineText';
import { Link } from './Link';

export interface PageCard {
  path: string;
  title: string;
  description: string;
  /** Shown beside the title. */
  mark?: ReactNode;
}

export function PageCards({ pages }: { pages: readonly PageCard[] }): ReactNode {
  return (
    <ul className="wide my-4 grid grid-cols-[repeat(auto-fill,minmax(min(17rem,100%),1fr))] gap-3">
      {pages.map(({ path, title, description, mark }) => (
        <li key={path}>
          <Link href={path} className="card-link">
            <span className="flex items-center justify-between gap-2 font-semibold text-accent">
              {title}
              {mark}
            </span>
            <span className="mt-1 block text-sm leading-normal text-muted">
              <InlineText text={description} />
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
