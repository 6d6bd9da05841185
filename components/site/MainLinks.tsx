'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Destination } from '@/lib/navigation';
import { Link } from './Link';

interface MainLinksProps {
  links: readonly Destination[];
  className: string;
}

/** The site's top-level links, with the one that the reader is under marked. */
export function MainLinks({ links, className }: MainLinksProps): ReactNode {
  const pathname = usePathname();
  return links.map(({ path, title }) => (
    <Link
      key={path}
      href={path}
      aria-current={pathname.startsWith(path) || undefined}
      className={className}
      // The header outlives a navigation, so its phone menu would stay open.
      onClick={(event) => event.currentTarget.closest<HTMLElement>('[popover]')?.hidePopover()}
    >
      {title}
    </Link>
  ));
}
