import type { Changes } from '@/sandbox/changes';

export interface Starter {
  title: string;
  /** Against the playground's original. */
  changes: Changes;
}

const BLANK = `import type { ReactNode } from 'react';

export default function App(): ReactNode {
  return <h1>Hello</h1>;
}
`;

const SEARCH = `import { useState, type ReactNode } from 'react';
import { useDebounce } from '@/hooks/useDebounce';
import { useFetch } from '@/hooks/useFetch';

interface User {
  id: number;
  name: string;
}

export default function App(): ReactNode {
  const [text, setText] = useState('');
  const query = encodeURIComponent(useDebounce(text, 300));
  const { data, error } = useFetch<User[]>(\`/api/users?q=\${query}\`);

  return (
    <main>
      <label>
        Find a person
        <input value={text} onChange={(e) => setText(e.target.value)} />
      </label>
      {error && <p>{error.message}</p>}
      <ul>
        {data?.map((user) => (
          <li key={user.id}>{user.name}</li>
        ))}
      </ul>
    </main>
  );
}
`;

const STOCK_APP = `import type { ReactNode } from 'react';
import { useStock } from './useStock';

export default function App(): ReactNode {
  const { left, take } = useStock(3);

  return (
    <button disabled={left === 0} onClick={take}>
      Take one ({left} left)
    </button>
  );
}
`;

const STOCK_HOOK = `import { useState } from 'react';

interface Stock {
  left: number;
  take: () => void;
}

export function useStock(initial: number): Stock {
  const [left, setLeft] = useState(initial);
  return { left, take: () => setLeft((n) => Math.max(0, n - 1)) };
}
`;

const STOCK_TEST = `import { act, renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useStock } from './useStock';

test('never goes below zero', () => {
  const { result } = renderHook(() => useStock(1));
  act(() => {
    result.current.take();
    result.current.take();
  });
  expect(result.current.left).toBe(0);
});
`;

const JS_MAIN = `import { createRoot } from 'react-dom/client';
import App from './App';
import './styles.css';

createRoot(document.getElementById('root')).render(<App />);
`;

const JS_APP = `export default function App() {
  return <h1 className="greeting">Hello from JavaScript</h1>;
}
`;

export const STARTERS: Starter[] = [
  { title: 'Counter', changes: {} },
  { title: 'Blank', changes: { '/App.tsx': BLANK } },
  { title: 'Search the demo API', changes: { '/App.tsx': SEARCH } },
  {
    title: 'A hook and its test',
    changes: { '/App.tsx': STOCK_APP, '/useStock.ts': STOCK_HOOK, '/useStock.test.ts': STOCK_TEST },
  },
  {
    title: 'JavaScript and CSS',
    changes: {
      '/App.tsx': null,
      '/App.jsx': JS_APP,
      '/main.jsx': JS_MAIN,
      '/styles.css': '.greeting {\n  color: var(--accent);\n}\n',
    },
  },
];
