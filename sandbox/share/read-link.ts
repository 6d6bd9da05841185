import { withoutShadowingApp, withUnixLineEnds } from '../changes';
import { changedFiles, withChanges } from '../project';
import type { Code } from '../session/original';
import { fingerprint } from './fingerprint';
import { applyPatches, decodeLink, newer, type LinkFault } from './link-format';
import { findOriginal, readSnapshot, type Example } from './past/find-original';

export interface OpenLink extends Code {
  fragment: string;
  /** The same code always gets the same name. */
  name: string;
  strictMode?: boolean;
}

/** A link's code with the files that it belongs on, or why it can't be opened. */
export async function readLink(example: Example, fragment: string): Promise<OpenLink | LinkFault> {
  const code = await decodeLink(fragment);
  if ('fault' in code) return code;

  const { snapshot, strictMode } = code;
  const patched = Object.keys(code.files).filter((path) => Array.isArray(code.files[path]));
  const originals = await readSnapshot(example, snapshot ?? '', patched);
  if (!originals) return newer('it changes files that this site doesn’t have');
  const whole = applyPatches(code, originals);
  if ('fault' in whole) return whole;

  // The editor would change the line ends itself, and that would count as the reader's edit.
  const entries = Object.entries(whole.files).map(([path, text]) => [
    path,
    text && withUnixLineEnds(text),
  ]);
  const sent = withoutShadowingApp(example.project.files, Object.fromEntries(entries));
  const original = await findOriginal(example, sent, snapshot);
  // Without the files that turn out to match the original, as the workspace will tell it.
  const changes = changedFiles(original.files, withChanges(original.files, sent));
  return { original, changes, fragment, strictMode, name: fingerprint(JSON.stringify(sent)) };
}
