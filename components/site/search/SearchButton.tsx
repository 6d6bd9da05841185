'use client';

import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useEventListener } from '@/hooks/useEventListener';
import { useLocalStorage } from '@/hooks/useLocalStorage';
import { isSearchShortcut, SLASH_KEY } from '@/sandbox/early-start/search-shortcut';
import { SearchDialog } from './SearchDialog';

export function SearchButton(): ReactNode {
  const [open, setOpen] = useState(false);
  const [stored, setSlash] = useLocalStorage<unknown>(SLASH_KEY, true);
  const slash = stored !== false;

  useEventListener('keydown', (event) => {
    if (!isSearchShortcut(event, slash)) return;
    event.preventDefault();
    // The field must have the focus before the next key arrives.
    flushSync(() => setOpen(true));
  });

  return (
    <>
      <button
        type="button"
        aria-label="Search"
        aria-haspopup="dialog"
        aria-keyshortcuts={slash ? 'Control+K Meta+K /' : 'Control+K Meta+K'}
        onClick={() => setOpen(true)}
        className="quiet-button needs-script sm:mr-1 sm:w-40 sm:justify-start sm:border sm:bg-surface sm:pl-3 xl:w-56"
      >
        <Search size={17} />
        <span className="max-sm:hidden">Search</span>
        {slash && (
          <kbd
            aria-hidden
            className="ml-auto rounded border px-1.5 text-xs after:content-['/'] max-sm:hidden"
          />
        )}
      </button>
      {open && (
        <SearchDialog slash={slash} onSlashChange={setSlash} onClose={() => setOpen(false)} />
      )}
    </>
  );
}
