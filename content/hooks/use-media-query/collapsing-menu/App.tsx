import { useState, type ReactNode } from 'react';
import { useMediaQuery } from '@/hooks/useMediaQuery';

const SECTIONS = ['Profile', 'Billing', 'Team', 'Alerts'];

export default function App(): ReactNode {
  const [section, setSection] = useState('Profile');
  const wide = useMediaQuery('(min-width: 400px)');

  console.log(wide ? 'Rendering buttons' : 'Rendering a select');

  return (
    <article>
      {wide ? (
        <nav className="row" aria-label="Settings">
          {SECTIONS.map((name) => (
            <button
              key={name}
              aria-current={name === section}
              onClick={() => setSection(name)}
            >
              {name}
            </button>
          ))}
        </nav>
      ) : (
        <label>
          Section
          <select
            value={section}
            onChange={(event) => setSection(event.target.value)}
          >
            {SECTIONS.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      )}
      <h2>{section} settings</h2>
    </article>
  );
}
