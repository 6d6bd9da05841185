import type { ReactNode } from 'react';
import { useTimeout } from '@/hooks/useTimeout';
import type { Notice } from './reducer';
import { useDispatch, useStore } from './store';

function Toast({ id, text }: Notice): ReactNode {
  const dispatch = useDispatch();
  const dismiss = (): void => dispatch({ type: 'dismissed', id });
  useTimeout(dismiss, 4000);

  return (
    <li className="row">
      <span>{text}</span>
      <button aria-label={`Dismiss: ${text}`} onClick={dismiss}>
        ×
      </button>
    </li>
  );
}

export function Toasts(): ReactNode {
  const { notices } = useStore();

  return (
    <ul className="plain" aria-live="polite">
      {notices.map((notice) => (
        <Toast key={notice.id} {...notice} />
      ))}
    </ul>
  );
}
