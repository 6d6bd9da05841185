import { useState, useTransition, type ReactNode } from 'react';
import { Archive } from './Archive';

export default function App(): ReactNode {
  const [tab, setTab] = useState('About');
  const [smooth, setSmooth] = useState(true);
  const [isPending, startTransition] = useTransition();

  function open(next: string): void {
    if (smooth) startTransition(() => setTab(next));
    else setTab(next);
  }

  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={smooth}
          onChange={(e) => setSmooth(e.target.checked)}
        />
        Use a transition
      </label>
      <div className="row">
        {['About', 'Archive', 'Contact'].map((name) => (
          <button
            key={name}
            aria-pressed={tab === name}
            onClick={() => open(name)}
          >
            {name}
          </button>
        ))}
        <small role="status">{isPending && 'Opening…'}</small>
      </div>
      {tab === 'About' && <p>A weekly letter about bread.</p>}
      {tab === 'Archive' && <Archive />}
      {tab === 'Contact' && <p>Write to crumb@example.com.</p>}
    </>
  );
}
