'use client';

import clsx from 'clsx';
import { useState, type ReactNode } from 'react';
import { useEventListener } from '@/hooks/useEventListener';
import type { Heading } from '@/lib/catalogue';

/** A heading counts as being read once it is this close to the top of the window. */
const READING_LINE = 140;

/** Links to a page's headings, with the one being read marked. */
export function Contents({ headings }: { headings: Heading[] }): ReactNode {
  const [current, setCurrent] = useState<string>();

  useEventListener('scroll', () => {
    const { scrollHeight } = document.documentElement;
    // The last headings of a page may never reach the top.
    const line = scrollY + innerHeight >= scrollHeight - 2 ? innerHeight : READING_LINE;
    const passed = headings.findLast(
      ({ id }) => (document.getElementById(id)?.getBoundingClientRect().top ?? Infinity) < line,
    );
    setCurrent(passed?.id);
  });

  return (
    <ul className="border-l">
      {headings.map(({ id, text, depth }) => (
        <li key={id}>
          <a
            href={`#${id}`}
            aria-current={id === current ? 'location' : undefined}
            className={clsx('contents-link', depth > 2 && 'pl-6')}
            onClick={(event) =>
              event.currentTarget.closest<HTMLElement>(':popover-open')?.hidePopover()
            }
          >
            {text}
          </a>
        </li>
      ))}
    </ul>
  );
}
