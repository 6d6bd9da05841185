// Copy link reaches these through the keeper, so that the encoder is not in a page's first download
// and yet has loaded by the time of the click.
import type { Session } from '../session/session';
import { isEmpty, limitFault, type Changes } from '../changes';
import { CHAT_LIMIT, encodeLink } from './link-format';
import type { Notice } from './keeper';

export function makeFragment(session: Session, files: Changes): string {
  if (isEmpty(files)) return '';
  const excess = limitFault(files);
  if (excess) throw new Error(`this project has ${excess}`);
  const { state, initial } = session.runner;
  const { strictMode } = state.settings;
  return encodeLink(strictMode || initial.settings.strictMode ? { files, strictMode } : { files });
}

export function lengthWarning({ length }: string): Notice | null {
  const [count, limit] = [length, CHAT_LIMIT].map((number) => number.toLocaleString('en-GB'));
  const text = `Copied, but it has ${count} characters, and Discord takes only ${limit}. If your chat refuses it, send the project as a file.`;
  return length > CHAT_LIMIT ? { text, offerDownload: true } : null;
}
