import type { ReactNode } from 'react';
import { useShortlist } from './useShortlist';
import { Walks } from './Walks';

function Count(): ReactNode {
  // One shortlist, which nothing ever adds to…
  const { names } = useShortlist();
  return <output>{names.length} shortlisted</output>;
}

function List(): ReactNode {
  // …and another, which nothing counts.
  const shortlist = useShortlist();
  return <Walks {...shortlist} />;
}

export function Separate(): ReactNode {
  return (
    <fieldset>
      <legend>Called twice</legend>
      <List />
      <p>
        <Count />
      </p>
    </fieldset>
  );
}
