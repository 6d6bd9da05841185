import type { ReactNode } from 'react';
import type { Page } from '@/lib/catalogue';
import { neighboursOf } from '@/lib/navigation';
import { Link } from './Link';

export function PreviousNext({ page }: { page: Page }): ReactNode {
  const { previous, next } = neighboursOf(page);
  return (
    <nav aria-label="Previous and next" className="mt-14 grid gap-3 sm:grid-cols-2">
      {previous && (
        <Link href={previous.path} rel="prev" className="card-link">
          <span className="eyebrow block">Previous</span>
          <span className="font-display text-lg font-medium text-accent">{previous.title}</span>
        </Link>
      )}
      {next && (
        <Link href={next.path} rel="next" className="card-link text-right sm:col-start-2">
          <span className="eyebrow block">Next</span>
          <span className="font-display text-lg font-medium text-accent">{next.title}</span>
        </Link>
      )}
    </nav>
  );
}
