import clsx from 'clsx';
import { ChevronDown, ChevronRight, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { SECTIONS, type SectionId } from '@/lib/catalogue';
import { groupsOf } from '@/lib/navigation';
import { Link } from './Link';
import { SidebarScroller } from './SidebarScroller';

// With an underscore, which no heading's or recipe's anchor is likely to have.
export const SIDEBAR_ID = 'site_pages';

interface SidebarProps {
  path?: string;
  /** Shown under the link to `path`. */
  contents?: ReactNode;
}

/** Every section, with the pages of the one that `path` is in. */
export function Sidebar({ path, contents }: SidebarProps): ReactNode {
  return (
    <SidebarScroller id={SIDEBAR_ID}>
      <button
        type="button"
        popoverTarget={SIDEBAR_ID}
        aria-label="Close"
        className="quiet-button sticky -top-4 -mt-4 ml-auto flex bg-page lg:hidden"
      >
        <X size={18} />
      </button>
      <ul className="space-y-1">
        {SECTIONS.map(({ id, title }) => {
          const open = path?.startsWith(`/${id}/`);
          const Chevron = open ? ChevronDown : ChevronRight;
          return (
            <li key={id}>
              <Link
                href={`/${id}/`}
                aria-current={path === `/${id}/` ? 'page' : undefined}
                className={clsx(
                  'side-link flex items-center justify-between font-display text-base font-semibold',
                  open && 'text-ink',
                )}
              >
                {title}
                <Chevron size={14} />
              </Link>
              {open && <SectionPages section={id} path={path} contents={contents} />}
            </li>
          );
        })}
      </ul>
    </SidebarScroller>
  );
}

function SectionPages({
  section,
  path,
  contents,
}: SidebarProps & { section: SectionId }): ReactNode {
  return groupsOf(section).map(({ title, pages }) => (
    <div key={title ?? ''} className="mt-2 mb-4">
      {title && <p className="eyebrow px-2.5 py-1 text-ink">{title}</p>}
      <ul aria-label={title}>
        {pages.map((page) => (
          <li key={page.slug}>
            <Link
              href={page.path}
              aria-current={page.path === path ? 'page' : undefined}
              className="side-link"
            >
              {page.title}
            </Link>
            {page.path === path && contents}
          </li>
        ))}
      </ul>
    </div>
  ));
}
