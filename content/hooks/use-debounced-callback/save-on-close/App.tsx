import { useEffect, useState, type ReactNode } from 'react';
import { useDebouncedCallback } from '@/hooks/useDebouncedCallback';

interface EditorProps {
  title: string;
  onSave: (title: string) => void;
}

function Editor({ title, onSave }: EditorProps): ReactNode {
  const save = useDebouncedCallback(onSave, 2000);

  // Without this line, closing would drop the last edit.
  useEffect(() => () => save.flush(), [save]);

  return (
    <label>
      Playlist name
      <input defaultValue={title} onChange={(e) => save(e.target.value)} />
    </label>
  );
}

export default function App(): ReactNode {
  const [title, setTitle] = useState('Road trip');
  const [open, setOpen] = useState(true);

  return (
    <article>
      <h2>{title}</h2>
      {open && <Editor title={title} onSave={setTitle} />}
      <button onClick={() => setOpen(!open)}>
        {open ? 'Close' : 'Rename'}
      </button>
    </article>
  );
}
