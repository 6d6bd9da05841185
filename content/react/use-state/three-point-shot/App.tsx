import { useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [score, setScore] = useState(0);

  function withValues(): void {
    setScore(score + 1);
    setScore(score + 1);
    setScore(score + 1);
  }

  function withUpdaters(): void {
    setScore((s) => s + 1);
    setScore((s) => s + 1);
    setScore((s) => s + 1);
  }

  return (
    <article>
      <h2>
        Home team: <output aria-label="Score">{score}</output>
      </h2>
      <div className="row">
        <button onClick={withValues}>With values</button>
        <button onClick={withUpdaters}>With updaters</button>
      </div>
    </article>
  );
}
