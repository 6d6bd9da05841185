import type { ReactNode } from 'react';
import type { Failure } from '@/sandbox/testing/events';
import { PlaceLink } from './PlaceLink';

const CODE = 'font-mono text-xs/5 wrap-anywhere whitespace-pre-wrap';

/** One side of a comparison. Where it has several lines, those that the other lacks are marked. */
function Value({
  label,
  text,
  other,
  mark,
}: Record<'label' | 'text' | 'other' | 'mark', string>): ReactNode {
  const otherLines = new Set(other.split('\n'));
  return (
    <div className="min-w-0 rounded-md bg-surface px-2 py-1">
      <dt className="text-xs text-muted">{label}</dt>
      <dd className={CODE}>
        {text.split('\n').map((line, index) => (
          <div key={index} className={otherLines.has(line) ? undefined : `font-semibold ${mark}`}>
            {line}
          </div>
        ))}
      </dd>
    </div>
  );
}

export function FailureDetails({ failure }: { failure: Failure }): ReactNode {
  const { message, expected, received, places } = failure;
  return (
    <div className="my-1 rounded-lg bg-danger-soft px-2.5 py-1.5">
      <p className={CODE}>{message}</p>
      {expected !== undefined && received !== undefined && (
        <dl className="mt-1 grid gap-1.5 @md:grid-cols-2">
          <Value label="Expected" text={expected} other={received} mark="text-success" />
          <Value label="Received" text={received} other={expected} mark="text-danger" />
        </dl>
      )}
      <p className="flex flex-wrap gap-x-4">
        {places.map((place, index) => (
          <PlaceLink key={index} {...place} />
        ))}
      </p>
    </div>
  );
}
