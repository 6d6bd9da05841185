import { FilePlus, TextCursorInput, Trash2, WandSparkles } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { ToolButton } from '@/components/ui/ToolButton';
import { addFile, deleteFile, formatActiveFile, renameFile } from './fileActions';
import { NameDialog } from './NameDialog';

/** The buttons beside the file tabs. */
export function FileControls(): ReactNode {
  const session = useSession();
  const { files, paths, activePath } = useStore(session.workspace, (state) => state);
  const [naming, setNaming] = useState<'add' | 'rename' | null>(null);
  const group = useRef<HTMLDivElement>(null);

  // A new file's tab is the last, and may be out of sight.
  useEffect(() => {
    const tab = group.current?.parentElement?.querySelector('[aria-selected="true"]');
    tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [activePath]);

  const button = { showLabel: 'never', disabled: files === null } as const;
  return (
    <div ref={group} role="group" aria-label="File controls" className="needs-script flex">
      <ToolButton {...button} icon={FilePlus} label="Add file" onClick={() => setNaming('add')} />
      <ToolButton
        {...button}
        icon={TextCursorInput}
        label="Rename file"
        onClick={() => setNaming('rename')}
      />
      <ToolButton
        {...button}
        icon={Trash2}
        label="Delete file"
        disabled={files === null || paths.length < 2}
        onClick={() => void deleteFile(session, activePath)}
      />
      <ToolButton
        {...button}
        icon={WandSparkles}
        label="Format"
        title="Format this file with Prettier"
        onClick={() => void formatActiveFile(session)}
      />
      {naming === 'add' && (
        <NameDialog
          title="Add a file"
          verb="Add"
          initial=""
          others={files ?? {}}
          onName={(path) => void addFile(session, path)}
          onClose={() => setNaming(null)}
        />
      )}
      {naming === 'rename' && (
        <NameDialog
          title="Rename the file"
          verb="Rename"
          initial={activePath.slice(1)}
          others={Object.fromEntries(
            Object.entries(files ?? {}).filter(([path]) => path !== activePath),
          )}
          onName={(path) => void renameFile(session, activePath, path)}
          onClose={() => setNaming(null)}
        />
      )}
    </div>
  );
}
