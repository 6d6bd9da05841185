import {
  startTransition,
  useOptimistic,
  useState,
  type ReactNode,
} from 'react';

interface Task {
  id: number;
  title: string;
  saving?: boolean;
}

// Negative, so that they never clash with the server's ids.
let draftId = -1;

export default function App(): ReactNode {
  const [tasks, setTasks] = useState<Task[]>([
    { id: 3, title: 'Water the plants' },
  ]);
  const [shown, addShown] = useOptimistic(tasks, (current, task: Task) => [
    ...current,
    task,
  ]);
  const [error, setError] = useState('');

  async function add(data: FormData): Promise<void> {
    const title = String(data.get('title'));
    addShown({ id: draftId--, title, saving: true });
    try {
      const response = await fetch('/api/todos?delay=1000', {
        method: 'POST',
        body: data,
      });
      if (!response.ok) throw new Error('Not saved');
      const saved: Task = await response.json();
      startTransition(() => setTasks((all) => [...all, saved]));
    } catch {
      setError(`Could not save “${title}”.`);
    }
  }

  return (
    <>
      <form action={add} onSubmit={() => setError('')}>
        <label>
          Task
          <input name="title" required />
        </label>
        <button>Add</button>
      </form>
      {error && <p role="alert">{error}</p>}
      <ul className="plain">
        {shown.map((task) => (
          <li key={task.id}>
            {task.title} {task.saving && <span className="badge">saving</span>}
          </li>
        ))}
      </ul>
    </>
  );
}
