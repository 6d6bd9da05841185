import { useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [tickets, setTickets] = useState(1);
  const [member, setMember] = useState(false);
  const total = tickets * (member ? 9 : 12);

  const summary = `${tickets} for £${total}`;
  console.log(summary);

  return (
    <article className="stack">
      <h2>Evening screening</h2>
      <button onClick={() => setTickets(tickets + 1)}>Add a ticket</button>
      <label>
        <input
          type="checkbox"
          checked={member}
          onChange={(e) => setMember(e.target.checked)}
        />
        Member’s price
      </label>
      <output aria-label="Order">{summary}</output>
    </article>
  );
}
