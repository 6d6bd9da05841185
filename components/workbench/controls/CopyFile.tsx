import { Check, Copy, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { ToolButton } from '@/components/ui/ToolButton';
import { useClipboard } from '@/hooks/useClipboard';

export function CopyFile(): ReactNode {
  const { workspace } = useSession();
  const loaded = useStore(workspace, (state) => state.files !== null);
  const { copy, copied, error } = useClipboard();
  return (
    <>
      <ToolButton
        icon={error ? X : copied ? Check : Copy}
        label="Copy file"
        showLabel="never"
        className="needs-script"
        disabled={!loaded}
        onClick={() => void copy(workspace.state.files?.[workspace.state.activePath] ?? '')}
      />
      <span role="status" className="sr-only">
        {error ? 'The browser refused to copy.' : copied && 'Copied.'}
      </span>
    </>
  );
}
