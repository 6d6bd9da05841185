// The bundler fetches the code of an `import()` with a <script> or a <link>. These tell nothing of
// their progress and can't be cancelled, and the bundler never asks twice for one that is pending.
import { fetchFile } from './fetch-file';
import { watchForStall } from './stall';

/** Most code arrives well before this, and is never measured. */
const MEASURE_AFTER_MS = 5000;

type Tag = HTMLScriptElement | HTMLLinkElement;

/** The bundler's tags that have yet to load, each with the address of its latest request. */
const pending = new Map<Tag, { url: string; stalled: boolean }>();
const repeats = new WeakSet<Node>();

function track(node: Node): void {
  if (!(node instanceof HTMLScriptElement || node instanceof HTMLLinkElement)) return;
  if (repeats.has(node) || !node.matches('script[src], link[rel=stylesheet]')) return;
  pending.set(node, { url: 'src' in node ? node.src : node.href, stalled: false });
  for (const type of ['load', 'error']) node.addEventListener(type, () => pending.delete(node));
}

if (typeof document !== 'undefined') {
  new MutationObserver((records) =>
    records.forEach(({ addedNodes }) => addedNodes.forEach(track)),
  ).observe(document.head, { childList: true });
}

/** Sends a second request, and passes its outcome off as the first one's. */
function askAgain(tag: Tag): void {
  const attribute = 'src' in tag ? 'src' : 'href';
  const address = tag.getAttribute(attribute) ?? '';
  // The browser would queue a request for the same address behind the one that has stalled.
  const url = `${address}${address.includes('?') ? '&' : '?'}retry=${Math.ceil(Date.now() / 1000)}`;
  // Several imports can be waiting for one tag, and they all hear the same Reload.
  if (pending.get(tag)?.url === url) return;
  pending.set(tag, { url, stalled: false });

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

/** Waits for an `import()`. It fails if nothing arrives for a while, and the next call asks afresh. */
export function loadCode<Module>(importing: Promise<Module>): Promise<Module> {
  for (const [tag, { stalled }] of pending) if (stalled) askAgain(tag);

  return new Promise((resolve, reject) => {
    let measuring: ReturnType<typeof setTimeout>;
    function measureSoon(): void {
      clearTimeout(measuring);
      // The browser's cache joins a fetch to the tag's own request, so it shows how that is doing.
      measuring = setTimeout(() => {
        for (const { url } of pending.values()) fetchFile(url, progress).catch(() => {});
      }, MEASURE_AFTER_MS);
    }
    let ended = false;
    function progress(): void {
      if (!ended) watch.progress();
    }
    function end(): void {
      ended = true;
      clearTimeout(measuring);
      watch.stop();
    }
    const watch = watchForStall(
      (error) => {
        for (const request of pending.values()) request.stalled = true;
        end();
        reject(error);
      },
      () => {
        [...pending.keys()].forEach(askAgain);
        measureSoon();
      },
    );
    measureSoon();
    importing.finally(end).then(resolve, (cause: Error) =>
      // The bundler's own message names only its files and numbers.
      reject(cause.name === 'ChunkLoadError' ? new Error('a download failed', { cause }) : cause),
    );
  });
}
