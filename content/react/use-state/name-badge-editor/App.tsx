import { useState, type ReactNode } from 'react';

const LIMIT = 20;

export default function App(): ReactNode {
  const [name, setName] = useState('Amara');
  const [speaker, setSpeaker] = useState(false);
  const left = LIMIT - name.length;

  return (
    <>
      <label>
        Name
        <input
          value={name}
          maxLength={LIMIT}
          onChange={(e) => setName(e.target.value)}
        />
      </label>
      <p className="muted">{left} letters left</p>
      <label>
        <input
          type="checkbox"
          checked={speaker}
          onChange={(e) => setSpeaker(e.target.checked)}
        />
        Speaker
      </label>
      <article className="row">
        <h2>Hello, I’m {name}</h2>
        {speaker && <span className="badge">Speaker</span>}
      </article>
    </>
  );
}
