import { withoutShadowingApp, withUnixLineEnds } from '../changes';
import { changedFiles, withChanges } from '../project';
import type { Session } from '../session/session';
import { fingerprint } from './fingerprint';
import { decodeLink, type LinkFault, type SharedCode } from './link-format';

export interface OpenLink extends SharedCode {
  fragment: string;
  /** The same code always gets the same name. */
  name: string;
}

/** A link's code as it applies to the session's original, or why it can't be opened. */
export async function readLink(session: Session, fragment: string): Promise<OpenLink | LinkFault> {
  const code = await decodeLink(fragment);
  if ('fault' in code) return code;
  const { original } = session.workspace;
  // The editor would change the line ends itself, and that would count as the reader's edit.
  const entries = Object.entries(code.files).map(([path, text]) => [
    path,
    text && withUnixLineEnds(text),
  ]);
  const sent = withoutShadowingApp(original, Object.fromEntries(entries));
  const files = changedFiles(original, withChanges(original, sent));
  return { ...code, files, fragment, name: fingerprint(JSON.stringify(sent)) };
}
