import { useRef, type ReactNode } from 'react';
import { useClipboard } from '@/hooks/useClipboard';

const CODE = 'moss-kettle-4821';

export default function App(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  // null: Done must stay enabled once the code is copied.
  const { copy, copied, error } = useClipboard({ resetAfter: null });

  return (
    <article>
      <button onClick={() => dialog.current?.showModal()}>
        Show recovery code
      </button>
      <label>
        Paste here to check
        <input />
      </label>

      <dialog ref={dialog} aria-label="Recovery code">
        <p>Keep this code somewhere safe.</p>
        <pre>{CODE}</pre>
        <button onClick={() => copy(CODE)}>Copy code</button>
        <button
          className="primary"
          disabled={!copied && !error}
          onClick={() => dialog.current?.close()}
        >
          Done
        </button>
        {error && <p role="alert">Please copy it by hand.</p>}
      </dialog>
    </article>
  );
}
