import { useState, type ReactNode } from 'react';

function load(): number {
  return Number(localStorage.getItem('guests') ?? 2);
}

function save(guests: number): void {
  localStorage.setItem('guests', String(guests));
}

export default function App(): ReactNode {
  const [guests, setGuests] = useState(load);

  function addGuests(count: number): void {
    const next = guests + count;
    setGuests(next);
    save(next);
  }

  return (
    <article className="stack">
      <h2>
        Table for <output aria-label="Guests">{guests}</output>
      </h2>
      <div className="row">
        <button onClick={() => addGuests(1)}>Add a guest</button>
        <button onClick={() => addGuests(2)}>Add a couple</button>
      </div>
    </article>
  );
}
