import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { Retry } from './Retry';

interface DeferredProps<Props> {
  /** Must keep its identity between renders. */
  load: () => Promise<ComponentType<Props>>;
  props?: Props;
  /** What is loading, as the start of a sentence: "The editor". */
  name: string;
  /** Nothing is fetched while this is false. */
  when?: boolean;
  fallback?: ReactNode;
}

type Outcome<Props> = { load: DeferredProps<Props>['load'] } & (
  { Loaded: ComponentType<Props> } | { error: Error }
);

/** Shows a component whose code is fetched on first use, or a way to retry if that fails. */
export function Deferred<Props extends object>({
  load,
  props,
  name,
  when = true,
  fallback,
}: DeferredProps<Props>): ReactNode {
  const [latest, setOutcome] = useState<Outcome<Props> | null>(null);
  const outcome = latest?.load === load ? latest : null;

  useEffect(() => {
    if (outcome || !when) return;
    let wanted = true;
    load().then(
      (Loaded) => wanted && setOutcome({ load, Loaded }),
      (error: Error) => wanted && setOutcome({ load, error }),
    );
    return () => {
      wanted = false;
    };
  }, [load, outcome, when]);

  if (!outcome) return fallback;
  if ('Loaded' in outcome) return <outcome.Loaded {...(props as Props)} />;
  return (
    <p role="alert" className="m-3 rounded-lg bg-danger-soft p-3 text-sm text-ink">
      {name} didn’t load: {outcome.error.message.replace(/\.$/, '')}. Your edits are safe.{' '}
      <Retry onRetry={() => setOutcome(null)} />
    </p>
  );
}
