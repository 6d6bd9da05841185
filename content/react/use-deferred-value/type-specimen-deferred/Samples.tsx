import { memo, type ReactNode } from 'react';

interface Props {
  text: string;
  size: number;
}

function wasteTime(ms: number): void {
  const end = performance.now() + ms;
  while (performance.now() < end) {
    // Stands in for a component with a lot to do.
  }
}

function Sample({ text, size }: Props): ReactNode {
  wasteTime(4);
  return <li style={{ fontSize: size }}>{text}</li>;
}

export const Samples = memo(function Samples({
  text,
}: {
  text: string;
}): ReactNode {
  return (
    <ul className="plain scroll" aria-label="Sizes" tabIndex={0}>
      {Array.from({ length: 40 }, (_, i) => (
        <Sample key={i} text={text} size={14 + i} />
      ))}
    </ul>
  );
});
