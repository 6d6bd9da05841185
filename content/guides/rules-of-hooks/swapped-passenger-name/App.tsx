import { useState, type ReactNode } from 'react';

const given = { label: 'Given name', initial: 'Hana' };
const family = { label: 'Family name', initial: 'Sato' };

export default function App(): ReactNode {
  const [flipped, setFlipped] = useState(false);
  const fields = flipped ? [family, given] : [given, family];

  return (
    <div className="stack">
      {fields.map(({ label, initial }) => {
        // eslint-disable-next-line react-hooks/rules-of-hooks -- the mistake on show
        const [value, setValue] = useState(initial);
        return (
          <label key={label}>
            {label}
            <input value={value} onChange={(e) => setValue(e.target.value)} />
          </label>
        );
      })}
      <label>
        <input
          type="checkbox"
          checked={flipped}
          onChange={(e) => setFlipped(e.target.checked)}
        />
        Family name first
      </label>
    </div>
  );
}
