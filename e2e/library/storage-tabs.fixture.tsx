import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { useLocalStorage } from '../../hooks/useLocalStorage';
import { useSessionStorage } from '../../hooks/useSessionStorage';

function Counter({ name, useStorage }) {
  const [count, set, remove] = useStorage('count', 0, {
    onError: (error) => (document.title = error.message),
  });
  return (
    <p>
      <output aria-label={name}>{count}</output>
      <button onClick={() => set((n) => n + 1)}>Add {name}</button>
      <button onClick={remove}>Remove {name}</button>
    </p>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Counter name="local" useStorage={useLocalStorage} />
    <Counter name="session" useStorage={useSessionStorage} />
  </StrictMode>,
);
