import { X } from 'lucide-react';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { ToolButton } from './ToolButton';

interface ModalProps {
  title: string;
  className: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. It starts on its first field, if it has one. */
export function Modal({ title, className, onClose, children }: ModalProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    dialog.current?.showModal();
    dialog.current?.querySelector('input')?.focus();
  }, []);

  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      className={`m-auto max-h-[85dvh] max-w-[calc(100vw-1.5rem)] flex-col rounded-xl border border-line bg-surface text-sm font-normal text-ink shadow-xl backdrop:bg-black/45 open:flex ${className}`}
      onClose={onClose}
      // Escape closes the dialog only, and not full screen behind it as well.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <div className="flex items-center justify-between border-b border-line py-1.5 pr-1.5 pl-4">
        <strong id={titleId}>{title}</strong>
        <ToolButton
          icon={X}
          label="Close"
          showLabel="never"
          onClick={() => dialog.current?.close()}
        />
      </div>
      {children}
    </dialog>
  );
}
