import { useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [keystrokes, setKeystrokes] = useState(0);
  const [score, setScore] = useState<number | null>(null);
  console.log('App rendered');

  return (
    <article className="stack">
      <label>
        Type “necessary” from memory
        <input
          spellCheck={false}
          onChange={() => setKeystrokes(keystrokes + 1)}
        />
      </label>
      <button onClick={() => setScore(keystrokes)}>Finish</button>
      <p role="status">{score !== null && `That took ${score} keystrokes.`}</p>
    </article>
  );
}
