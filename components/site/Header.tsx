import { Menu } from 'lucide-react';
import type { ReactNode } from 'react';
import { SITE_NAME } from '@/lib/metadata';
import { MAIN_LINKS } from '@/lib/navigation';
import { Link } from './Link';
import { Logo } from './Logo';
import { MainLinks } from './MainLinks';
import { SearchButton } from './search/SearchButton';
import { ThemeSelect } from './ThemeSelect';

export function Header(): ReactNode {
  return (
    <header className="sticky top-0 z-30 h-(--header-height) border-b bg-page">
      <a
        href="#main"
        className="absolute top-2 left-2 z-10 -translate-y-16 rounded-lg bg-accent px-4 py-2 text-on-accent focus:translate-y-0"
      >
        Skip to content
      </a>
      <div className="mx-auto flex h-full max-w-[100rem] items-center gap-1 pr-2 pl-4 sm:pr-4 sm:pl-6">
        <Link
          href="/"
          className="mr-auto flex items-center gap-2 font-display text-xl font-semibold tracking-tight lg:mr-0 lg:w-44 xl:w-57"
        >
          <Logo />
          {SITE_NAME}
        </Link>
        <nav aria-label="Main" className="mr-auto hidden h-full lg:flex">
          <MainLinks
            links={MAIN_LINKS}
            className="flex items-center px-3 text-sm font-medium text-muted -outline-offset-4 hover:text-ink aria-[current]:text-accent aria-[current]:shadow-[inset_0_-2px_var(--accent)]"
          />
        </nav>
        <SearchButton />
        <ThemeSelect />
        <button
          type="button"
          popoverTarget="main-menu"
          aria-label="Menu"
          className="quiet-button lg:hidden"
        >
          <Menu size={20} />
        </button>
        <nav
          id="main-menu"
          popover="auto"
          aria-label="Main"
          className="inset-auto top-(--header-height) max-h-[80dvh] w-full border-b bg-page p-3 text-ink shadow-xl lg:hidden"
        >
          <MainLinks
            links={MAIN_LINKS}
            className="block rounded-lg px-3 py-2.5 font-display text-lg aria-[current]:bg-accent-soft aria-[current]:text-accent"
          />
        </nav>
      </div>
    </header>
  );
}
