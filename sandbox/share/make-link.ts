import type { Session } from '../session/session';
import { isEmpty, limitFault, type Changes } from '../changes';
import { encodeLink } from './link-format';

export function makeFragment(session: Session, files: Changes): string {
  if (isEmpty(files)) return '';
  const excess = limitFault(files);
  if (excess) throw new Error(`this project has ${excess}`);
  const { state, initial } = session.runner;
  const { strictMode } = state.settings;
  return encodeLink(strictMode || initial.settings.strictMode ? { files, strictMode } : { files });
}
