import { useState, type ReactNode } from 'react';
import { useAbortableEffect } from '@/hooks/useAbortableEffect';

export default function App(): ReactNode {
  const [name, setName] = useState('');
  const [verdict, setVerdict] = useState('');

  useAbortableEffect(
    async (signal) => {
      if (!name) return;
      try {
        const url = `/api/usernames/${encodeURIComponent(name)}`;
        const response = await fetch(url, { signal });
        if (!response.ok) throw new Error(response.statusText);
        const { available } = await response.json();
        setVerdict(`${name} is ${available ? 'free' : 'taken'}.`);
      } catch {
        if (!signal.aborted) setVerdict('Could not check that name.');
      }
    },
    [name],
  );

  return (
    <article>
      <label>
        Username
        <input
          placeholder="Try amara"
          value={name}
          onChange={(event) => {
            setName(event.target.value);
            setVerdict(event.target.value ? 'Checking…' : '');
          }}
        />
      </label>
      <p role="status">{verdict}</p>
    </article>
  );
}
