import { useState } from 'react';

export interface Shortlist {
  names: string[];
  toggle: (name: string) => void;
}

export function useShortlist(): Shortlist {
  const [names, setNames] = useState<string[]>([]);

  function toggle(name: string): void {
    setNames((all) =>
      all.includes(name) ? all.filter((n) => n !== name) : [...all, name],
    );
  }

  return { names, toggle };
}
