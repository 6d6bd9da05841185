import { useState, type ReactNode } from 'react';
import { useCache } from '@/hooks/useCache';
import { getTasks, saveTask, type Task } from './api';

export default function App(): ReactNode {
  const { data, error, mutate, refresh } = useCache('tasks', getTasks);
  const [notice, setNotice] = useState('');

  async function change(task: Task): Promise<void> {
    setNotice('');
    const outcome = await mutate(
      (tasks) => tasks.map((old) => (old.id === task.id ? task : old)),
      () => saveTask(task),
    );
    if (!outcome.ok) setNotice(outcome.error.message);
  }

  async function check(): Promise<void> {
    setNotice('Checking…');
    const outcome = await refresh();
    setNotice(outcome.ok ? `Found ${outcome.data.length} tasks.` : '');
  }

  return (
    <article>
      <ul className="plain">
        {data?.map((task) => (
          <li key={task.id}>
            <label>
              <input
                type="checkbox"
                checked={task.done}
                onChange={() => change({ ...task, done: !task.done })}
              />
              {task.title}
            </label>
          </li>
        ))}
      </ul>
      <div className="row">
        <button onClick={check}>Check for changes</button>
        <span role="status">{notice}</span>
      </div>
      {error && <p role="alert">{error.message}</p>}
    </article>
  );
}
