import type { ReactNode } from 'react';
import { useInbox, useSealedInbox, type Task } from './useInbox';

const count = (tasks: Task[]): string =>
  tasks.length ? `${tasks.length} tasks` : 'Nothing to do';

function Sealed(): ReactNode {
  const tasks = useSealedInbox();
  return <article aria-label="Sealed">Sealed: {count(tasks)}</article>;
}

function Open(): ReactNode {
  const { tasks, loading, error, retry } = useInbox();

  return (
    <article aria-label="Open">
      {error ? (
        <>
          <p role="alert">Open: could not load your tasks.</p>
          <button onClick={retry}>Try again</button>
        </>
      ) : (
        <>Open: {loading ? 'Loading…' : count(tasks)}</>
      )}
    </article>
  );
}

export default function App(): ReactNode {
  return (
    <div className="stack">
      <Sealed />
      <Open />
    </div>
  );
}
