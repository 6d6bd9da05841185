import { useRef, type ReactNode } from 'react';
import { HelpDialog, type HelpHandle } from './HelpDialog';

export default function App(): ReactNode {
  const help = useRef<HelpHandle>(null);

  return (
    <article>
      <h2>Delivery: €4.50</h2>
      <button onClick={() => help.current?.open()}>Delivery help</button>
      <HelpDialog ref={help}>
        Order by noon, and we post it the same day.
      </HelpDialog>
    </article>
  );
}
