import { useState, type ReactNode } from 'react';
import { useLatest } from '@/hooks/useLatest';

export default function App(): ReactNode {
  const [city, setCity] = useState('Lagos');
  const [status, setStatus] = useState('');
  const latestCity = useLatest(city);

  async function save(): Promise<void> {
    setStatus('Saving…');
    const response = await fetch('/api/users/1?delay=2000', {
      method: 'PATCH',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ city }),
    }).catch(() => null);

    // `city` is what was sent. The field may have moved on.
    if (!response?.ok) setStatus('Could not save.');
    else if (latestCity.current === city) setStatus(`Saved ${city}.`);
    else setStatus(`Saved ${city}, but not ${latestCity.current}.`);
  }

  return (
    <article>
      <label>
        Home city
        <input value={city} onChange={(e) => setCity(e.target.value)} />
      </label>
      <div className="row">
        <button disabled={status === 'Saving…'} onClick={save}>
          Save
        </button>
        <small role="status">{status}</small>
      </div>
    </article>
  );
}
