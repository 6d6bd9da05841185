import type { ReactNode } from 'react';

function useUnit(): string {
  if (typeof localStorage === 'undefined') return 'km';
  return localStorage.getItem('unit') ?? 'km';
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
