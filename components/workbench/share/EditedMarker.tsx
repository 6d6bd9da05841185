import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { ChangesButton } from './ChangesButton';

/** It sits in the toolbar, since a bar that came with the first keystroke would move the editor. */
export function EditedMarker(): ReactNode {
  const { workspace } = useSession();
  const edited = useStore(workspace, () => workspace.edited);
  return (
    edited && (
      <ChangesButton
        label="Edited"
        className="h-6 flex-none cursor-pointer self-center rounded-full bg-warning-soft px-2.5 text-xs font-medium text-warning hover:underline"
      />
    )
  );
}
