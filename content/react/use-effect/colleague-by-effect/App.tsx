import { useEffect, useState, type ReactNode } from 'react';

interface Result {
  id: string;
  user?: { name: string; city: string };
  error?: string;
}

export default function App(): ReactNode {
  const [id, setId] = useState('1');
  const [result, setResult] = useState<Result | null>(null);
  const current = result?.id === id ? result : null;

  useEffect(() => {
    if (current) return;
    const controller = new AbortController();
    const { signal } = controller;

    async function load(): Promise<void> {
      try {
        const response = await fetch(`/api/users/${id}`, { signal });
        if (!response.ok) {
          throw new Error(`Status ${response.status}`);
        }
        const user = await response.json();
        if (!signal.aborted) setResult({ id, user });
      } catch (error) {
        if (!signal.aborted) setResult({ id, error: String(error) });
      }
    }

    load();
    return () => controller.abort();
  }, [id, current]);

  return (
    <>
      <label>
        Colleague
        <select value={id} onChange={(e) => setId(e.target.value)}>
          <option value="1">Amara</option>
          <option value="2">Bruno</option>
          <option value="3">Chen</option>
        </select>
      </label>
      {!current && <p role="status">Loading…</p>}
      {current?.error && <p role="alert">{current.error}</p>}
      {current?.user && (
        <article>
          <h2>{current.user.name}</h2>
          <p>{current.user.city}</p>
        </article>
      )}
    </>
  );
}
