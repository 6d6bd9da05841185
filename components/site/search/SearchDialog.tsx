import { Search, X } from 'lucide-react';
import {
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { SearchOption } from './SearchOption';
import { useSearch } from './useSearch';

const EXAMPLES = ['debounce', 'local storage', 'runs twice', 'too many re-renders'];

interface SearchDialogProps {
  /** Whether the `/` key opens search. */
  slash: boolean;
  onSlashChange: (slash: boolean) => void;
  onClose: () => void;
}

export function SearchDialog({ slash, onSlashChange, onClose }: SearchDialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const listId = useId();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const { data: search, error, loading, reload } = useSearch();
  const results = useMemo(() => search?.(query) ?? [], [search, query]);

  useLayoutEffect(() => dialog.current?.showModal(), []);

  // Closing the element, and not just unmounting it, gives the focus back to where it was.
  const close = (): void => dialog.current?.close();
  const option = (index: number): HTMLElement | null => document.getElementById(listId + index);

  function ask(text: string): void {
    setQuery(text);
    setActive(0);
    field.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || results.length === 0) return;
    if (event.key === 'Enter') {
      event.preventDefault();
      option(active)?.click();
    } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      const next =
        (active + (event.key === 'ArrowDown' ? 1 : -1) + results.length) % results.length;
      setActive(next);
      option(next)?.scrollIntoView({ block: 'nearest' });
    }
  }

  function status(): string {
    if (loading) return 'Loading the index…';
    if (error || !query.trim()) return '';
    if (results.length === 0) return `Nothing matches “${query}”. Try fewer words.`;
    return `${results.length} ${results.length === 1 ? 'result' : 'results'}`;
  }

  return (
    <dialog
      ref={dialog}
      aria-label="Search"
      onClose={onClose}
      onClick={(event) => event.target === event.currentTarget && close()}
      className="mx-auto mt-3 max-h-[min(38rem,85dvh)] w-[calc(100%-1.5rem)] max-w-2xl flex-col overflow-hidden rounded-2xl border bg-surface text-ink shadow-2xl backdrop:bg-black/45 open:flex sm:mt-[10dvh]"
    >
      <div className="flex items-center gap-3 border-b pr-2 pl-4">
        <Search size={18} className="shrink-0 text-accent" />
        <input
          ref={field}
          role="combobox"
          aria-label="Search the site"
          aria-autocomplete="list"
          aria-controls={listId}
          aria-expanded={results.length > 0}
          aria-activedescendant={results.length > 0 ? listId + active : undefined}
          placeholder="A hook, a task or a symptom"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          enterKeyHint="go"
          value={query}
          onChange={(event) => ask(event.target.value)}
          onKeyDown={onKeyDown}
          className="h-14 min-w-0 flex-1 outline-none placeholder:text-muted"
        />
        <button type="button" aria-label="Close" onClick={close} className="quiet-button">
          <X size={18} />
        </button>
      </div>

      <div
        id={listId}
        role="listbox"
        aria-label="Results"
        className="overflow-y-auto overscroll-contain p-2 empty:hidden"
      >
        {results.map((result, index) => (
          <SearchOption
            key={result.path}
            id={listId + index}
            result={result}
            active={index === active}
            onPoint={() => setActive(index)}
            onChoose={close}
          />
        ))}
      </div>

      {error && !loading && (
        <p role="alert" className="p-4 text-sm">
          The search index could not be loaded: {error.message}.{' '}
          <button
            type="button"
            className="text-link"
            onClick={() => {
              void reload();
              field.current?.focus();
            }}
          >
            Try again
          </button>
        </p>
      )}
      {search && !query.trim() && (
        <p className="flex flex-wrap items-center gap-2 p-4 text-sm text-muted">
          Try
          {EXAMPLES.map((example) => (
            <button
              key={example}
              type="button"
              onClick={() => ask(example)}
              className="rounded-full border px-3 py-1 text-ink hover:border-accent"
            >
              {example}
            </button>
          ))}
        </p>
      )}
      <div className="flex items-center gap-4 bg-sunken px-4 py-1 text-xs text-muted">
        <p role="status" className="min-h-4 flex-1 wrap-anywhere">
          {status()}
        </p>
        <p className="shrink-0 max-md:hidden">
          ↑ ↓ to choose, Enter to open, Ctrl or ⌘ K from anywhere
        </p>
        <label className="flex min-h-6 shrink-0 items-center gap-1.5">
          <input
            type="checkbox"
            className="accent-accent"
            checked={slash}
            onChange={(event) => onSlashChange(event.target.checked)}
          />
          Open with /
        </label>
      </div>
    </dialog>
  );
}
