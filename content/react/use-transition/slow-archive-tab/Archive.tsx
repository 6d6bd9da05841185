import { memo, type ReactNode } from 'react';

function wasteTime(ms: number): void {
  const end = performance.now() + ms;
  while (performance.now() < end) {
    // Stands in for a component with a lot to do.
  }
}

function Issue({ number }: { number: number }): ReactNode {
  wasteTime(4);
  return <li>Issue {number}</li>;
}

export const Archive = memo(function Archive(): ReactNode {
  return (
    <ul className="plain scroll" aria-label="Issues" tabIndex={0}>
      {Array.from({ length: 200 }, (_, i) => (
        <Issue key={i} number={200 - i} />
      ))}
    </ul>
  );
});
