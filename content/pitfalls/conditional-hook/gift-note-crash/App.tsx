import { useId, useState, type ReactNode } from 'react';

function GiftNote({ wrapped }: { wrapped: boolean }): ReactNode {
  const id = useId();
  if (!wrapped) return <p>Sent in a plain box.</p>;
  const [note, setNote] = useState('');

  return (
    <div>
      <label>
        Gift note
        <input
          value={note}
          maxLength={40}
          aria-describedby={id}
          onChange={(e) => setNote(e.target.value)}
        />
      </label>
      <p id={id} className="muted">
        {40 - note.length} characters left
      </p>
    </div>
  );
}

export default function App(): ReactNode {
  const [wrapped, setWrapped] = useState(false);

  return (
    <article className="stack">
      <h2>Your order</h2>
      <label>
        <input
          type="checkbox"
          checked={wrapped}
          onChange={(e) => setWrapped(e.target.checked)}
        />
        Wrap as a gift
      </label>
      <GiftNote wrapped={wrapped} />
    </article>
  );
}
