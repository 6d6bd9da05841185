import { withoutShadowingApp, withUnixLineEnds } from '../changes';
import { fingerprint } from './fingerprint';
import type { SharedCode } from './link-format';
import type { Files } from '../project';

export interface OpenLink extends SharedCode {
  fragment: string;
  name: string;
}

/** A link's code as it applies to `original`, under a name that the same code always gets. */
export function toLink(code: SharedCode, fragment: string, original: Files): OpenLink {
  // The editor would change the line ends itself, and that would count as the reader's edit.
  const entries = Object.entries(code.files).map(([path, text]) => [
    path,
    text && withUnixLineEnds(text),
  ]);
  const files = withoutShadowingApp(original, Object.fromEntries(entries));
  return { ...code, files, fragment, name: fingerprint(JSON.stringify(files)) };
}
