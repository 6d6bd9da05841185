import { useState } from 'react';
import { useTimeout } from '@/hooks/useTimeout';

interface Confirm {
  armed: boolean;
  press: () => void;
}

/** Runs `action` on a second press within three seconds. */
export function useConfirm(action: () => void): Confirm {
  const [armed, setArmed] = useState(false);
  useTimeout(() => setArmed(false), armed ? 3000 : null);

  function press(): void {
    if (armed) action();
    setArmed(!armed);
  }

  return { armed, press };
}
