import { useRef, useState, type ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Width } from './Width';

// What a server would send.
const markup = { __html: renderToString(<Width />) };

export default function App(): ReactNode {
  const page = useRef<HTMLElement>(null);
  const [hydrated, setHydrated] = useState(false);

  function hydrate(): void {
    if (page.current) hydrateRoot(page.current, <Width />);
    setHydrated(true);
  }

  return (
    <>
      <pre>{markup.__html}</pre>
      <article ref={page} dangerouslySetInnerHTML={markup} />
      <button disabled={hydrated} onClick={hydrate}>
        Hydrate
      </button>
    </>
  );
}
