'use client';

import { useLayoutEffect, useRef, type ReactNode } from 'react';

// Each page mounts its own sidebar. This carries the scroll position from one to the next.
let lastScrollTop = 0;

function revealCurrent(sidebar: HTMLElement): void {
  const current = sidebar.querySelector<HTMLElement>('[aria-current=page]');
  const top = (current?.offsetTop ?? 0) - sidebar.scrollTop;
  const height = sidebar.clientHeight;
  if (top < 0 || top > height * 0.75) sidebar.scrollTop += top - height / 3;
}

/** The sidebar's box: a column on a desktop and a drawer on a phone, scrolled to the open page. */
export function SidebarScroller({ id, children }: { id: string; children: ReactNode }): ReactNode {
  const ref = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    if (!ref.current) return;
    ref.current.scrollTop = lastScrollTop;
    revealCurrent(ref.current);
  }, []);

  return (
    <nav
      ref={ref}
      id={id}
      popover="auto"
      aria-label="Pages"
      onScroll={(event) => (lastScrollTop = event.currentTarget.scrollTop)}
      onToggle={(event) => revealCurrent(event.currentTarget)}
      className="drawer px-3.5 py-6 lg:sticky lg:top-(--header-height) lg:block lg:h-[calc(100dvh-var(--header-height))] lg:w-60 lg:shrink-0"
    >
      {children}
    </nav>
  );
}
