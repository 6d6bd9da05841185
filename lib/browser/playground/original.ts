import type { Files } from '@/sandbox/project';

/**
 * What the playground starts with. Its links and drafts hold only what differs from this, so it can
 * never change. For another way to start, add a starter.
 */
export const PLAYGROUND_FILES: Files = {
  '/App.tsx': `import { useState, type ReactNode } from 'react';

// Import any library hook, and its source opens in a tab:
// import { useToggle } from '@/hooks/useToggle';

export default function App(): ReactNode {
  const [count, setCount] = useState(0);

  return (
    <main>
      <h1>Playground</h1>
      <p>Edit the code, or drop in files of your own.</p>
      <button onClick={() => setCount(count + 1)}>
        Count: {count}
      </button>
    </main>
  );
}
`,
};
