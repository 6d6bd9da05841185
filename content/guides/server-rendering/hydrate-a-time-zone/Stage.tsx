import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';

/** Plays the server, then waits for you to play the browser. */
export function Stage({ children }: { children: ReactNode }): ReactNode {
  const [html] = useState(() => renderToString(children));
  const [hydrated, setHydrated] = useState(false);
  const page = useRef<HTMLElement>(null);

  // Not as a prop: what is inside belongs to the other root.
  useLayoutEffect(() => {
    // Only while empty: this effect may run again after hydration.
    if (page.current?.innerHTML === '') page.current.innerHTML = html;
  }, [html]);

  function hydrate(): void {
    if (!page.current) return;
    hydrateRoot(page.current, children, {
      onRecoverableError: (error) => console.error(error),
    });
    setHydrated(true);
  }

  return (
    <div className="stack">
      <article ref={page} />
      <button className="primary" disabled={hydrated} onClick={hydrate}>
        {hydrated ? 'Hydrated' : 'Hydrate'}
      </button>
      <details>
        <summary>What the server sent</summary>
        <code>{html}</code>
      </details>
    </div>
  );
}
