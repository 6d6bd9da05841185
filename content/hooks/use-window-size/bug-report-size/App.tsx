import { useState, type ReactNode } from 'react';
import { useWindowSize } from '@/hooks/useWindowSize';

export default function App(): ReactNode {
  const { width, height } = useWindowSize();
  const [problem, setProblem] = useState('The menu covers the logo');

  const size = `${width} × ${height}`;
  console.log(`Rendering at ${size}`);

  return (
    <article>
      <h2>Report a layout bug</h2>
      <label>
        What looks wrong?
        <input
          value={problem}
          onChange={(event) => setProblem(event.target.value)}
        />
      </label>
      <p className="muted">Your report will read:</p>
      <blockquote>
        {problem}, in a window of {size}.
      </blockquote>
    </article>
  );
}
