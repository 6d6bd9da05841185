import { loadCode } from '@/sandbox/download/load-code';
import type { Session } from '@/sandbox/session/session';
import { attempt } from '@/components/workbench/share/actions';
import { mergeFiles, readFiles, type PickedFile } from '@/lib/browser/playground/read-files';
import { STARTERS, type Starter } from '@/lib/browser/playground/starters';
import { isSame, limitFault, withoutShadowingApp } from '@/sandbox/changes';
import { changedFiles, pickFiles, type Files } from '@/sandbox/project';

function filesOf({ workspace }: Session): Files {
  return workspace.state.files ?? {};
}

/** Swaps in a set of files and shows one of them. Gives the way back, or throws at a limit. */
function commit({ workspace }: Session, files: Files, show?: string): () => void {
  const { unchanged, state } = workspace;
  const changes = withoutShadowingApp(unchanged, changedFiles(unchanged, files));
  const excess = limitFault(changes);
  if (excess) throw new Error(`the project would have ${excess}`);

  workspace.replace(pickFiles(files, (path) => changes[path] !== null));
  workspace.showFile(show);
  return () => {
    workspace.replace(state.files ?? {});
    workspace.showFile(state.activePath);
  };
}

export function addFile(session: Session, path: string): Promise<void> {
  return attempt(session, 'The file wasn’t added', async () => {
    commit(session, { ...filesOf(session), [path]: path.endsWith('.json') ? '{}\n' : '' }, path);
    session.workspace.showFile(path, 1);
  });
}

export function renameFile(session: Session, from: string, to: string): Promise<void> {
  return attempt(session, 'The file wasn’t renamed', async () => {
    const entries = Object.entries(filesOf(session));
    const renamed = entries.map(([path, text]) => [path === from ? to : path, text]);
    commit(session, Object.fromEntries(renamed), to);
  });
}

export function deleteFile(session: Session, path: string): Promise<void> {
  return attempt(session, 'The file wasn’t deleted', async () => {
    const before = filesOf(session);
    const { workspace } = session;
    // Not through `commit`: deleting must work in a project that is over a limit.
    workspace.replace(pickFiles(before, (other) => other !== path));
    const undo = (): void => {
      workspace.replace(before);
      workspace.showFile(path);
    };
    session.notify({ text: `Deleted ${path.slice(1)}.`, undo });
  });
}

export function openFiles(session: Session, picked: Promise<PickedFile[]>): Promise<void> {
  return attempt(session, 'Nothing was opened', async () => {
    const { files, faults } = await readFiles(await picked, filesOf(session));
    const paths = Object.keys(files);
    if (paths.length === 0) {
      return session.notify({ text: faults.join('\n') || 'That holds no files.', error: true });
    }
    const shown = paths.find((path) => /\/App\.[jt]sx?$/.test(path)) ?? paths[0];
    const undo = commit(session, mergeFiles(filesOf(session), files), shown);
    const opened = `Opened ${paths.length === 1 ? shown?.slice(1) : `${paths.length} files`}.`;
    session.notify({ text: [opened, ...faults].join('\n'), error: faults.length > 0, undo });
  });
}

export function formatActiveFile(session: Session): Promise<void> {
  const path = session.workspace.state.activePath;
  return attempt(session, `${path.slice(1)} wasn’t formatted`, async () => {
    const { formatFile } = await loadCode(import('@/lib/browser/playground/format'));
    const text = filesOf(session)[path] ?? '';
    const formatted = await formatFile(path, text).catch((error: Error) => {
      // The rest of Prettier's message is a copy of the code.
      throw new Error(error.message.split('\n')[0]);
    });
    if (filesOf(session)[path] === text) session.workspace.edit(path, formatted);
  });
}

/** Work that is more than a starter stays behind as a draft of its own. */
export function applyStarter(session: Session, { title, changes }: Starter): Promise<void> {
  return attempt(session, 'The starter didn’t load', async (sharing) => {
    await sharing.leaveLink();
    const { workspace } = session;
    const before = workspace.code;
    const untouched = STARTERS.some((starter) => isSame(starter.changes, before.changes));
    const unsaved = sharing.drafts.state.failure !== null;
    if (untouched || unsaved) workspace.apply({ original: await session.load(), changes });
    else await sharing.startDraft(changes);
    workspace.showFile(workspace.state.paths.find((path) => path.startsWith('/App.')));
    if (unsaved && !untouched) {
      const undo = (): void => workspace.apply(before);
      session.notify({ text: `“${title}” has replaced your code.`, undo });
    }
  });
}
