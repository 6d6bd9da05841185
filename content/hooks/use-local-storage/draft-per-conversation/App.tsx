import { useState, type ReactNode } from 'react';
import { useLocalStorage } from '@/hooks/useLocalStorage';

export default function App(): ReactNode {
  const [room, setRoom] = useState('design');
  const [draft, setDraft] = useLocalStorage(`draft:${room}`, '');

  return (
    <article>
      <div className="row">
        {['design', 'support'].map((name) => (
          <button
            key={name}
            aria-pressed={name === room}
            onClick={() => setRoom(name)}
          >
            #{name}
          </button>
        ))}
      </div>
      <label>
        Message to #{room}
        <textarea value={draft} onChange={(e) => setDraft(e.target.value)} />
      </label>
    </article>
  );
}
