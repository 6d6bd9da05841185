import { useSyncExternalStore, type ReactNode } from 'react';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('resize', onChange);
  return () => window.removeEventListener('resize', onChange);
}

export function Width(): ReactNode {
  const width = useSyncExternalStore<number | null>(
    subscribe,
    () => window.innerWidth,
    // On the server, and while hydrating.
    () => null,
  );

  return (
    <output>{width === null ? 'Width unknown' : `${width} px wide`}</output>
  );
}
