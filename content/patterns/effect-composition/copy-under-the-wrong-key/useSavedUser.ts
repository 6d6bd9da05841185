import { useEffect, useState } from 'react';
import { useLocalStorage } from '@/hooks/useLocalStorage';

interface User {
  name: string;
}

export function useSavedUser(url: string): User | null {
  const [user, setUser] = useState<User>();
  const [saved, save] = useLocalStorage<User | null>(url, null);

  useEffect(() => {
    const controller = new AbortController();
    fetch(url, { signal: controller.signal })
      .then(async (response) => {
        if (response.ok) setUser(await response.json());
      })
      .catch(() => console.log(`No answer from ${url}`));
    return () => controller.abort();
  }, [url]);

  // The bug: when `url` changes, `user` is still the last one.
  useEffect(() => {
    if (user) save(user);
  }, [url, user, save]);

  return saved;
}
