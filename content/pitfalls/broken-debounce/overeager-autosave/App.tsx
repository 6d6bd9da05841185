import { useState, type ReactNode } from 'react';
import { debounce } from './debounce';

export default function App(): ReactNode {
  const [text, setText] = useState('');
  const [versions, setVersions] = useState<string[]>([]);

  const save = debounce((draft: string) => {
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
