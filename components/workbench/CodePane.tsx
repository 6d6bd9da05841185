import { useCallback, useId, type ComponentType, type ReactNode } from 'react';
import { loadCode } from '@/sandbox/download/load-code';
import { useSession, useStore } from './context';
import { Deferred } from '@/components/ui/Deferred';
import { Tabs } from '@/components/ui/Tabs';
import { openerOf } from '@/sandbox/share/opener';
import { CopyFile } from './controls/CopyFile';
import { Placeholder } from './Placeholder';

interface CodePaneProps {
  /** The first file, highlighted at build. */
  placeholder: string;
  /** Further controls for the row of file tabs. */
  children?: ReactNode;
}

/** The file tabs and the editor, whose code is fetched only when the reader reaches for it. */
export function CodePane({ placeholder, children }: CodePaneProps): ReactNode {
  const session = useSession();
  const { workspace } = session;
  const paths = useStore(workspace, (state) => state.paths);
  const activePath = useStore(workspace, (state) => state.activePath);
  const editing = useStore(workspace, (state) => state.editing);
  const edited = useStore(workspace, (state) => state.editing && workspace.edited);
  const panelId = useId();

  const loadEditor = useCallback(async (): Promise<ComponentType> => {
    // A failure here is reported by the first edit, which needs the compiler.
    session.loadLibrary().catch(() => {});
    const [{ Editor }] = await Promise.all([
      loadCode(import('./editor/Editor')),
      openerOf(session).readyToEdit(),
    ]);
    return Editor;
  }, [session]);

  // The placeholder shows the original, which must not pass for a link's code or a draft.
  const standIn = edited ? (
    <p className="p-3 text-muted">Loading the editor…</p>
  ) : (
    <Placeholder html={placeholder} onIntent={() => void loadEditor().catch(() => {})} />
  );
  return (
    <div className="code-pane">
      <div className="flex items-center border-b border-line pr-1">
        <Tabs
          label="Files"
          className="font-mono text-xs"
          tabs={paths.map((path) => ({ id: path, label: path.slice(1) }))}
          selected={activePath}
          controls={panelId}
          onSelect={(path) => workspace.showFile(path)}
        />
        {children}
        <CopyFile />
      </div>
      <div id={panelId} role="tabpanel" aria-label={activePath.slice(1)} className="code-area">
        <Deferred when={editing} load={loadEditor} name="The editor" fallback={standIn} />
      </div>
    </div>
  );
}
