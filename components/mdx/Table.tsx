import type { ReactNode } from 'react';

/** A table that scrolls by itself when it is wider than the page. */
export function Table({ children }: { children?: ReactNode }): ReactNode {
  return (
    <div tabIndex={0} className="my-6 overflow-x-auto">
      <table className="data-table">{children}</table>
    </div>
  );
}
