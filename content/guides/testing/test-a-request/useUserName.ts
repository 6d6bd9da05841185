import { useEffect, useState } from 'react';

interface Answer {
  id?: number;
  name?: string;
  error?: Error;
}

async function getName(id: number): Promise<string> {
  const response = await fetch(`/api/users/${id}`);
  if (!response.ok) throw new Error(`Status ${response.status}`);
  return (await response.json()).name;
}

export function useUserName(id: number): Answer {
  const [answer, setAnswer] = useState<Answer>({});
  const answered = answer.id === id;

  useEffect(() => {
    if (answered) return;
    let current = true;
    getName(id).then(
      (name) => current && setAnswer({ id, name }),
      (error: Error) => current && setAnswer({ id, error }),
    );
    return () => {
      current = false;
    };
  }, [id, answered]);

  return answered ? answer : {};
}
