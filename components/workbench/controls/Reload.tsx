import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '@/components/workbench/context';
import { ToolButton } from '@/components/ui/ToolButton';
import { openerOf } from '@/sandbox/share/opener';

export function Reload(): ReactNode {
  const session = useSession();
  return (
    <ToolButton
      icon={RotateCw}
      label="Reload"
      title="Run the demo again, keeping its code and storage"
      onClick={() => openerOf(session).reload()}
    />
  );
}
