import { useState, type ReactNode } from 'react';

interface Count {
  left: number | null;
  update: (text: string) => void;
}

function useCharacterCount(limit?: number): Count {
  const [length, setLength] = useState(0);
  return {
    left: limit ? limit - length : null,
    update: (text) => setLength(text.length),
  };
}

interface FieldProps {
  label: string;
  limit?: number;
}

function Field({ label, limit }: FieldProps): ReactNode {
  const count = useCharacterCount(limit);

  return (
    <div>
      <label>
        {label}
        <input
          maxLength={limit}
          onChange={(e) => count.update(e.target.value)}
        />
      </label>
      {count.left !== null && <p className="muted">{count.left} left</p>}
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
