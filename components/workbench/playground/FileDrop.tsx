import { useState, type ReactNode } from 'react';
import { useSession } from '@/components/workbench/context';
import { useEventListener } from '@/hooks/useEventListener';
import { droppedFiles } from './droppedFiles';
import { openFiles } from './fileActions';

/** Takes the event ahead of the editor, which would paste a file's text into the open one. */
function claim(event: DragEvent): DataTransfer | null {
  if (!event.dataTransfer?.types.includes('Files')) return null;
  event.preventDefault();
  event.stopPropagation();
  return event.dataTransfer;
}

/** Opens files that are dropped anywhere in the window. */
export function FileDrop(): ReactNode {
  const session = useSession();
  const [dragging, setDragging] = useState(false);
  const first = { capture: true };

  const over = (event: DragEvent): void => setDragging(claim(event) !== null);
  useEventListener('dragenter', over, () => window, first);
  useEventListener('dragover', over, () => window, first);
  useEventListener(
    'drop',
    (event) => {
      const transfer = claim(event);
      setDragging(false);
      if (transfer) void openFiles(session, droppedFiles(transfer));
    },
    () => window,
    first,
  );

  // It covers the preview too, whose frame would otherwise swallow the drop.
  return (
    dragging && (
      <div
        className="fixed inset-0 z-40 grid bg-page/85 p-4"
        onDragLeave={() => setDragging(false)}
        onPointerMove={() => setDragging(false)}
      >
        <p className="pointer-events-none grid place-items-center rounded-2xl border-2 border-dashed border-accent font-display text-2xl">
          Drop files or a folder to open them
        </p>
      </div>
    )
  );
}
