import { useSyncExternalStore, type ReactNode } from 'react';
import { Stage } from './Stage';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('resize', onChange);
  return () => window.removeEventListener('resize', onChange);
}

function useWidth(): number | null {
  return useSyncExternalStore(
    subscribe,
    () => window.innerWidth,
    () => null, // On the server, and while hydrating.
  );
}

function Ruler(): ReactNode {
  const width = useWidth();
  console.log(`render with ${width}`);
  return <h2>Width: {width ?? 'unknown'}</h2>;
}

export default function App(): ReactNode {
  return (
    <Stage>
      <Ruler />
    </Stage>
  );
}
