import { useEffect, useRef, type ReactNode } from 'react';

/** Shows how many times its parent has rendered. */
export function Renders(): ReactNode {
  const count = useRef(0);
  const output = useRef<HTMLOutputElement>(null);

  // Written to the DOM, as setting state would render again.
  useEffect(() => {
    count.current += 1;
    output.current?.replaceChildren(`${count.current}`);
  });

  return (
    <small>
      Renders: <output ref={output} aria-label="Renders" aria-live="off" />
    </small>
  );
}
