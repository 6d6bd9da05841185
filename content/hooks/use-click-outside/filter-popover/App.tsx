import { useRef, useState, type ReactNode } from 'react';
import { useClickOutside } from '@/hooks/useClickOutside';
import { useEventListener } from '@/hooks/useEventListener';

export default function App(): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLFieldSetElement>(null);
  const [open, setOpen] = useState(false);
  const [filters, setFilters] = useState(['Balcony', 'Garden', 'Pets']);

  // The button counts as inside: it does its own closing.
  useClickOutside([panel, button], () => setOpen(false));

  useEventListener('keydown', (event) => {
    if (!open || event.key !== 'Escape') return;
    setOpen(false);
    button.current?.focus();
  });

  function remove(name: string): void {
    setFilters(filters.filter((other) => other !== name));
    button.current?.focus();
  }

  return (
    <main>
      <h2>Flats in Lisbon</h2>
      <button ref={button} aria-expanded={open} onClick={() => setOpen(!open)}>
        Filters ({filters.length})
      </button>
      {open && (
        <fieldset ref={panel} style={{ maxWidth: 320 }}>
          <legend>Must have</legend>
          <div className="row">
            {filters.map((name) => (
              <button
                key={name}
                aria-label={`Remove ${name}`}
                onClick={() => remove(name)}
              >
                {name} ×
              </button>
            ))}
            {filters.length === 0 && 'Anything goes.'}
          </div>
        </fieldset>
      )}
    </main>
  );
}
