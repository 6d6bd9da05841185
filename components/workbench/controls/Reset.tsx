import { Eraser, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { ToolButton } from '@/components/ui/ToolButton';

export function Reset(): ReactNode {
  const session = useSession();
  const undoable = useStore(session, (state) => state.beforeReset !== null);
  return (
    <>
      {undoable && (
        <ToolButton
          icon={Undo2}
          label="Undo"
          title="Bring back the code and storage that were cleared"
          className="text-accent!"
          onClick={() => session.undoReset()}
        />
      )}
      <ToolButton
        icon={Eraser}
        label="Reset"
        title="Restore the original code and empty the demo’s storage"
        onClick={() => session.reset()}
      />
    </>
  );
}
