import { forwardRef, useImperativeHandle, useRef, type ReactNode } from 'react';

export interface HelpHandle {
  open: () => void;
}

interface Props {
  children: ReactNode;
}

export const HelpDialog = forwardRef<HelpHandle, Props>(function HelpDialog(
  { children },
  ref,
): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);

  useImperativeHandle(
    ref,
    () => ({ open: () => dialog.current?.showModal() }),
    [],
  );

  return (
    <dialog ref={dialog} aria-label="Help">
      <p>{children}</p>
      <button onClick={() => dialog.current?.close()}>Close</button>
    </dialog>
  );
});
