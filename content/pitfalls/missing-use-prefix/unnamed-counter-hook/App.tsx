import { useState, type ReactNode } from 'react';

interface Count {
  left: number | null;
  update: (text: string) => void;
}

function characterCount(limit: number): Count {
  const [length, setLength] = useState(0);
  return {
    left: limit - length,
    update: (text) => setLength(text.length),
  };
}

interface FieldProps {
  label: string;
  limit?: number;
}

function Field({ label, limit }: FieldProps): ReactNode {
  const count = limit ? characterCount(limit) : null;

  return (
    <div>
      <label>
        {label}
        <input
          maxLength={limit}
          onChange={(e) => count?.update(e.target.value)}
        />
      </label>
      {count && <p className="muted">{count.left} left</p>}
    </div>
  );
}

export default function App(): ReactNode {
  return (
    <article className="stack">
      <h2>Sell an item</h2>
      <Field label="Headline" limit={30} />
      <Field label="Details" />
    </article>
  );
}
