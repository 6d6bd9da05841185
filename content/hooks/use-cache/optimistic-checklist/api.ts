export interface Task {
  id: number;
  title: string;
  done: boolean;
}

export async function getTasks(signal: AbortSignal): Promise<Task[]> {
  const response = await fetch('/api/todos', { signal });
  if (!response.ok) throw new Error('Could not load the tasks.');
  return response.json();
}

export async function saveTask({ id, title, done }: Task): Promise<void> {
  const response = await fetch(`/api/todos/${id}`, {
    method: 'PATCH',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ done }),
  });
  if (!response.ok) throw new Error(`Could not save "${title}".`);
}
