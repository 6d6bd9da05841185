import { useState } from 'react';

export function useRebuiltRef<T>(initial: T): { current: T } {
  // Inside an object, a function is stored and never called.
  const [ref] = useState(() => ({ current: initial }));
  return ref;
}
