import { useState, type ReactNode } from 'react';

function load(): number {
  return Number(localStorage.getItem('guests') ?? 2);
}

function save(guests: number): void {
  localStorage.setItem('guests', String(guests));
}

export default function App(): ReactNode {
  const [guests, setGuests] = useState(load);

  function addGuest(): void {
    setGuests(guests + 1);
    save(guests);
  }

  function addCouple(): void {
    addGuest();
    addGuest();
  }

  return (
    <article className="stack">
      <h2>
        Table for <output aria-label="Guests">{guests}</output>
      </h2>
      <div className="row">
        <button onClick={addGuest}>Add a guest</button>
        <button onClick={addCouple}>Add a couple</button>
      </div>
    </article>
  );
}
