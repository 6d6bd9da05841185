import { withBasePath } from '@/lib/browser/site-url';
import { fetchAsset } from '@/sandbox/download/assets';
import { loadCode } from '@/sandbox/download/load-code';
import { pickFiles } from '@/sandbox/project';
import type { Session } from '@/sandbox/session/session';
import { openerOf } from '@/sandbox/share/opener';
import { sharePath } from '@/sandbox/share/saved-work';
import type { Sharing } from '@/sandbox/share/sharing';

/** Runs an action on the loaded files, and tells the reader if it fails. */
export async function attempt(
  session: Session,
  failure: string,
  action: (sharing: Sharing) => Promise<void>,
): Promise<void> {
  const opener = openerOf(session);
  try {
    await action(await opener.readyToEdit());
  } catch (error) {
    const text = `${failure}: ${(error as Error).message.replace(/\.$/, '')}.`;
    if (opener.state.sharing) session.notify({ text, error: true });
    else session.runner.stop({ kind: 'load', message: text });
  }
}

/** It goes as a link, so the reader's own playground draft stays as it is. */
export function openInPlayground(session: Session): Promise<void> {
  return attempt(session, 'The playground didn’t open', async (sharing) => {
    const library = await session.loadLibrary();
    const files = session.workspace.state.files ?? {};
    // The playground adds the library's hooks itself, as they are imported.
    const own = pickFiles(files, (path) => library[path] !== files[path]);
    // The files go whole, since the playground doesn't have this recipe's to patch.
    const original = { ...session.workspace.code.original, recorded: false };
    const fragment = await sharing.linkTo({ original, changes: { '/App.tsx': null, ...own } });
    location.assign(withBasePath(sharePath('playground')) + fragment);
  });
}

export function download(session: Session): Promise<void> {
  return attempt(session, 'The download failed', async () => {
    const [{ viteProject, zipProject }, library, kit] = await Promise.all([
      loadCode(import('@/lib/browser/vite-project')),
      session.loadLibrary(),
      fetchAsset('download-kit.json'),
    ]);
    const name = `hookbook-${session.id}`;
    const files = session.workspace.state.files ?? {};
    const { strictMode } = session.runner.state.settings;
    const project = viteProject({ name, files, library, strictMode }, JSON.parse(kit));

    const zip = new Blob([zipProject(name, project)], { type: 'application/zip' });
    const href = URL.createObjectURL(zip);
    Object.assign(document.createElement('a'), { href, download: `${name}.zip` }).click();
    // Safari reads the address only after the reader has agreed to the download.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}
