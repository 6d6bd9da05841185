import type { ReactNode } from 'react';
import { InlineText } from '@/components/site/InlineText';

/** What the reader will see in a recipe. Each claim has a browser test with the same words. */
export function Claims({ claims }: { claims: string[] }): ReactNode {
  return (
    <div className="claims">
      <p>Behaves as documented, checked in a browser</p>
      <ul>
        {claims.map((claim) => (
          <li key={claim}>
            <InlineText text={claim} />
          </li>
        ))}
      </ul>
    </div>
  );
}
