import { useState } from 'react';

export function useSlippedRef<T>(initial: T): { current: T } {
  // The slip: given a function, useState calls it.
  const [value] = useState(initial);
  const [ref] = useState({ current: value });
  return ref;
}
