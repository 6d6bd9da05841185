import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';

interface PlaceLinkProps {
  path: string;
  line?: number;
  children?: ReactNode;
}

/** Opens a file in the editor. Where the file has no tab, it is only text. */
export function PlaceLink({ path, line, children }: PlaceLinkProps): ReactNode {
  const { workspace } = useSession();
  const hasTab = useStore(workspace, (state) => state.paths.includes(path));
  const label = children ?? `${path.replace(/^\//, '')}${line ? `:${line}` : ''}`;
  if (!hasTab) return <span className="font-mono text-xs text-muted">{label}</span>;
  return (
    <button
      type="button"
      className="min-h-6 cursor-pointer text-left font-mono text-xs wrap-anywhere text-muted underline underline-offset-2 hover:text-ink"
      onClick={() => workspace.showFile(path, line ?? 1)}
    >
      {label}
    </button>
  );
}
