import { useSyncExternalStore, type ReactNode } from 'react';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('storage', onChange);
  // A page that the Back button restores may have missed those events.
  window.addEventListener('pageshow', onChange);
  return () => {
    window.removeEventListener('storage', onChange);
    window.removeEventListener('pageshow', onChange);
  };
}

function useUnit(): string {
  return useSyncExternalStore(
    subscribe,
    () => localStorage.getItem('unit') ?? 'km',
    () => 'km',
  );
}

export function Walk(): ReactNode {
  const unit = useUnit();

  return (
    <article>
      <h2>Coast path</h2>
      <p>{unit === 'miles' ? '10 miles' : '16 km'}</p>
    </article>
  );
}
