import { useDebugValue, useState } from 'react';

type Locker = [holder: string | null, setHolder: (name: string | null) => void];

export function useLocker(number: number): Locker {
  const [holder, setHolder] = useState<string | null>(null);

  useDebugValue(holder, (name) => {
    const status = name ? `taken by ${name}` : 'free';
    return `Locker ${number}: ${status}`;
  });

  return [holder, setHolder];
}
