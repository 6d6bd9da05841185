import type { ReactNode } from 'react';
import { useShortlist } from './useShortlist';
import { Walks } from './Walks';

function Count({ names }: { names: string[] }): ReactNode {
  return <output>{names.length} shortlisted</output>;
}

export function Lifted(): ReactNode {
  const shortlist = useShortlist();

  return (
    <fieldset>
      <legend>Called once</legend>
      <Walks {...shortlist} />
      <p>
        <Count names={shortlist.names} />
      </p>
    </fieldset>
  );
}
