import { useSearchParams } from 'next/navigation';
import { Suspense, useEffect, type ReactNode } from 'react';

interface Props {
  /** Called after hydration, and whenever the query changes. Its identity must be stable. */
  onChange: () => void;
}

function Watcher({ onChange }: Props): null {
  const query = useSearchParams();
  useEffect(() => onChange(), [query, onChange]);
  return null;
}

/**
 * A static page leaves out everything in the Suspense boundary around `useSearchParams`. With a
 * boundary of its own, the list stays in the HTML.
 */
export function AddressWatcher(props: Props): ReactNode {
  return (
    <Suspense>
      <Watcher {...props} />
    </Suspense>
  );
}
