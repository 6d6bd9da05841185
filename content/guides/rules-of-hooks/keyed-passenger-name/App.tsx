import { useState, type ReactNode } from 'react';

const given = { label: 'Given name', initial: 'Hana' };
const middle = { label: 'Middle name', initial: '' };
const family = { label: 'Family name', initial: 'Sato' };

function Field({ label, initial }: typeof given): ReactNode {
  const [value, setValue] = useState(initial);
  return (
    <label>
      {label}
      <input value={value} onChange={(e) => setValue(e.target.value)} />
    </label>
  );
}

export default function App(): ReactNode {
  const [flipped, setFlipped] = useState(false);
  const [hasMiddle, setHasMiddle] = useState(false);
  const own = hasMiddle ? [given, middle] : [given];
  const fields = flipped ? [family, ...own] : [...own, family];

  return (
    <div className="stack">
      {fields.map((field) => (
        <Field key={field.label} {...field} />
      ))}
      <label>
        <input
          type="checkbox"
          checked={flipped}
          onChange={(e) => setFlipped(e.target.checked)}
        />
        Family name first
      </label>
      <label>
        <input
          type="checkbox"
          checked={hasMiddle}
          onChange={(e) => setHasMiddle(e.target.checked)}
        />
        I have a middle name
      </label>
    </div>
  );
}
