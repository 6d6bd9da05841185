import type { ReactNode } from 'react';
import { InlineText } from './InlineText';

interface PageHeaderProps {
  title: string;
  description: string;
  /** A small line above the title that says where the page belongs. */
  eyebrow?: ReactNode;
  /** Controls that act on the whole page. */
  actions?: ReactNode;
}

export function PageHeader({ title, description, eyebrow, actions }: PageHeaderProps): ReactNode {
  return (
    <header className="mb-7">
      {(eyebrow ?? actions) && (
        <div className="mb-1.5 flex h-6 items-center justify-between gap-4">
          <p className="eyebrow">{eyebrow}</p>
          {actions}
        </div>
      )}
      <h1 className="font-display text-[1.75rem] leading-tight font-semibold tracking-tight text-balance wrap-anywhere sm:text-[2.5rem]">
        {title}
      </h1>
      <p className="mt-2 max-w-2xl text-[1.0625rem] leading-relaxed text-pretty text-muted sm:text-lg">
        <InlineText text={description} />
      </p>
    </header>
  );
}
