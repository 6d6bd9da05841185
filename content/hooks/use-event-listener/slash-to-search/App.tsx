import { useRef, useState, type ReactNode } from 'react';
import { useEventListener } from '@/hooks/useEventListener';

const ARTICLES = ['Returns', 'Delivery times', 'Gift cards'];

export default function App(): ReactNode {
  const search = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState('');
  const [enabled, setEnabled] = useState(true);

  useEventListener('keydown', (event) => {
    const typing = event.target === search.current;
    if (event.key !== '/' || typing || !enabled) return;
    event.preventDefault();
    search.current?.focus();
  });

  const found = ARTICLES.filter((title) =>
    title.toLowerCase().includes(query.toLowerCase()),
  );

  return (
    <article>
      <h2>Help centre</h2>
      <label>
        <input
          type="checkbox"
          checked={enabled}
          onChange={() => setEnabled(!enabled)}
        />
        Press <kbd>/</kbd> to search
      </label>
      <label>
        Find an article
        <input
          ref={search}
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      </label>
      <p className="muted">{found.join(' · ') || 'Nothing found'}</p>
    </article>
  );
}
