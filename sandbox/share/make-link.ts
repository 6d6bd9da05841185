import { isEmpty, limitFault } from '../changes';
import type { Files, Project } from '../project';
import type { Code } from '../session/original';
import { encodeLink } from './link-format';
import { todaysFiles } from './past/todays-files';

/** The texts that every later release is sure to have, so that a change to them can go alone. */
async function lastingTexts(project: Project, { original, changes }: Code): Promise<Files> {
  const paths = Object.keys(changes);
  if (!original.recorded) return {};
  return original.past?.read(paths) ?? (await todaysFiles(project, paths)).ofSnapshot;
}

/** The fragment that carries this code, or '' for no change. Throws if no link could open it. */
export async function makeLink(project: Project, code: Code, strictMode: boolean): Promise<string> {
  const { original, changes: files } = code;
  if (isEmpty(files)) return '';
  const excess = limitFault(files);
  if (excess) throw new Error(`this project has ${excess}`);
  // Whole files need no download, so a link can be made even when the site is out of reach.
  const originals = await lastingTexts(project, code).catch(() => ({}));
  return encodeLink({ snapshot: original.snapshot, files, strictMode }, originals);
}
