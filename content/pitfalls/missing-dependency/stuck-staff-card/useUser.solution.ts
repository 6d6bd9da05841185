import { useEffect, useState } from 'react';

interface User {
  name: string;
  role: string;
}

export function useUser(id: number): User | null {
  const [user, setUser] = useState<User | null>(null);

  useEffect(() => {
    let wanted = true;
    fetch(`/api/users/${id}`)
      .then((response) => response.json())
      .then((found: User) => {
        if (wanted) setUser(found);
      });
    return () => {
      wanted = false;
    };
  }, [id]);

  return user;
}
