import { useState, type ReactNode } from 'react';
import { useDebouncedCallback } from '@/hooks/useDebouncedCallback';

export default function App(): ReactNode {
  const [text, setText] = useState('');
  const [versions, setVersions] = useState<string[]>([]);

  const save = useDebouncedCallback((draft: string) => {
    setVersions((earlier) => [...earlier, draft]);
  }, 800);

  function edit(draft: string): void {
    setText(draft);
    save(draft);
  }

  return (
    <article className="stack">
      <label>
        Note
        <input value={text} onChange={(e) => edit(e.target.value)} />
      </label>
      <h2>Saved versions</h2>
      <ol>
        {versions.map((version, index) => (
          <li key={index}>{version}</li>
        ))}
      </ol>
    </article>
  );
}
