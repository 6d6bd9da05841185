import { useState, type ReactNode } from 'react';
import { useShortcut } from './useShortcut';

export default function App(): ReactNode {
  const [muted, setMuted] = useState(false);
  const toggle = (): void => setMuted((was) => !was);
  useShortcut('m', toggle);

  return (
    <article>
      <p>
        Click here, then press <kbd>m</kbd>.
      </p>
      <button aria-pressed={muted} onClick={toggle}>
        Mute
      </button>
    </article>
  );
}
