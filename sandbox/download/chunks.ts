// The bundler fetches the code of an `import()` in chunks, each with a <script> or a <link>. These
// tell nothing of their progress, and the bundler never asks twice for one that is pending.
import { fetchFile } from './fetch-file';
import { restartDownloads } from './stall';

type Tag = HTMLScriptElement | HTMLLinkElement;

/** The bundler's tags that have yet to load, each with the address of its latest request. */
const pending = new Map<Tag, string>();
const repeats = new WeakSet<Node>();
/** Those that have been slow enough to be measured, since their latest request. */
const overdue = new WeakSet<Tag>();
let retries = 0;

function track(node: Node): void {
  if (!(node instanceof HTMLScriptElement || node instanceof HTMLLinkElement)) return;
  if (repeats.has(node) || !node.matches('script[src], link[rel=stylesheet]')) return;
  pending.set(node, 'src' in node ? node.src : node.href);
  for (const type of ['load', 'error']) node.addEventListener(type, () => pending.delete(node));
}

function trackAll(records: MutationRecord[]): void {
  for (const { addedNodes } of records) addedNodes.forEach(track);
}

const observer = typeof document === 'undefined' ? null : new MutationObserver(trackAll);
observer?.observe(document.head, { childList: true });

/** Sends a second request, and passes its outcome off as the first one's. */
function askAgain(tag: Tag): void {
  const attribute = 'src' in tag ? 'src' : 'href';
  const address = tag.getAttribute(attribute) ?? '';
  // Another address, so that no cache on the way can queue it behind the first request.
  const url = `${address}${address.includes('?') ? '&' : '?'}retry=${retries}`;
  pending.set(tag, url);

  const repeat = document.createElement(tag.localName);
  repeats.add(repeat);
  repeat.setAttribute(attribute, url);
  if (repeat instanceof HTMLLinkElement) repeat.rel = 'stylesheet';
  repeat.addEventListener('load', () => tag.dispatchEvent(new Event('load')));
  repeat.addEventListener('error', () => {
    repeat.remove();
    tag.dispatchEvent(new Event('error'));
  });
  document.head.append(repeat);
  // The request has left. Turbopack knows a script by this attribute, which it reads when that runs.
  if (attribute === 'src') repeat.setAttribute(attribute, address);
}

/** Reports the progress of the pending chunks. The browser's cache joins a fetch to a tag's request. */
export function measureChunks(onProgress: () => void): void {
  for (const [tag, url] of pending) {
    overdue.add(tag);
    fetchFile(url, onProgress).catch(() => {});
  }
}

/** Asks afresh for the pending chunks, if they have been slow enough to be measured. */
export function restartChunks(): void {
  trackAll(observer?.takeRecords() ?? []);
  const tags = [...pending.keys()];
  if (!tags.some((tag) => overdue.has(tag))) return;
  for (const tag of tags) overdue.delete(tag);
  // Six stalled requests use up every connection that HTTP/1.1 gets, and only `stop` cancels a
  // tag's request. It cancels the page's other downloads too, so those start again.
  restartDownloads('all');
  stop();
  retries++;
  tags.forEach(askAgain);
}
