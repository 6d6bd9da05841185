import { useState, type ReactNode } from 'react';

let nextId = 3;

export default function App(): ReactNode {
  const [name, setName] = useState('');
  const [guests, setGuests] = useState([
    { id: 1, name: 'Amara', coming: true },
    { id: 2, name: 'Chen', coming: false },
  ]);

  function invite(): void {
    setGuests([...guests, { id: nextId++, name, coming: false }]);
    setName('');
  }

  function toggle(id: number): void {
    setGuests(
      guests.map((g) => (g.id === id ? { ...g, coming: !g.coming } : g)),
    );
  }

  function remove(id: number): void {
    setGuests(guests.filter((g) => g.id !== id));
  }

  const coming = guests.filter((g) => g.coming).length;

  return (
    <>
      <div className="row">
        <input
          aria-label="Guest"
          placeholder="Guest’s name"
          value={name}
          onChange={(e) => setName(e.target.value)}
        />
        <button disabled={!name.trim()} onClick={invite}>
          Invite
        </button>
      </div>
      <ul className="plain">
        {guests.map((guest) => (
          <li key={guest.id} className="row">
            <label>
              <input
                type="checkbox"
                checked={guest.coming}
                onChange={() => toggle(guest.id)}
              />
              {guest.name}
            </label>
            <button
              aria-label={`Remove ${guest.name}`}
              onClick={() => remove(guest.id)}
            >
              ×
            </button>
          </li>
        ))}
      </ul>
      <p>
        {coming} of {guests.length} coming
      </p>
    </>
  );
}
