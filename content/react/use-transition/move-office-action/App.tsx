import { useState, useTransition, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [city, setCity] = useState('Lagos');
  const [failed, setFailed] = useState(false);
  const [isPending, startTransition] = useTransition();
  const other = city === 'Lagos' ? 'Oslo' : 'Lagos';

  function move(): void {
    setFailed(false);
    startTransition(async () => {
      try {
        const response = await fetch('/api/users/1', {
          method: 'PATCH',
          headers: { 'Content-Type': 'application/json' },
          body: JSON.stringify({ city: other }),
        });
        if (!response.ok) throw new Error('Not saved');
        const user = await response.json();
        startTransition(() => setCity(user.city));
      } catch {
        setFailed(true);
      }
    });
  }

  return (
    <article>
      <h2>Amara Okafor</h2>
      <p>Office: {city}</p>
      <button disabled={isPending} onClick={move}>
        {isPending ? 'Saving…' : `Move to ${other}`}
      </button>
      {failed && <p role="alert">The move was not saved.</p>}
    </article>
  );
}
