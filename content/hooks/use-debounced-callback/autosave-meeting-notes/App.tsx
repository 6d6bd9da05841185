import { useState, type ReactNode } from 'react';
import { useDebouncedCallback } from '@/hooks/useDebouncedCallback';

export default function App(): ReactNode {
  const [text, setText] = useState('');
  const [saved, setSaved] = useState({ text: '', version: 0 });

  const save = useDebouncedCallback(
    (text: string) => setSaved({ text, version: saved.version + 1 }),
    1000,
    { maxWait: 3000 },
  );

  function edit(next: string): void {
    setText(next);
    save(next);
  }

  function discard(): void {
    save.cancel();
    setText(saved.text);
  }

  return (
    <article>
      <label>
        Meeting notes
        <textarea value={text} onChange={(e) => edit(e.target.value)} />
      </label>
      <div className="row">
        <button onClick={save.flush}>Save now</button>
        <button onClick={discard}>Discard</button>
      </div>
      <p className="muted" role="status">
        Version {saved.version}
        {text !== saved.text && ', with unsaved changes'}
      </p>
    </article>
  );
}
