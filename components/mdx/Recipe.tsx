import type { ReactNode } from 'react';

export function Recipe({ id, children }: { id: string; children?: ReactNode }): ReactNode {
  return (
    <section id={id} data-recipe={id} className="wide">
      {children}
    </section>
  );
}
