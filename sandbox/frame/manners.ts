import { send } from './bridge';
import { stop } from './guard';

const DIALOGS_PER_ACTION = 3;

/** Keeps a demo from disturbing the page around it. */
export function installManners(): void {
  keepFocusAndScroll();
  limitDialogs();
  stayOnThisDocument();
  // Peer connections are the one way out that a content security policy doesn't cover.
  for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) {
    Reflect.deleteProperty(window, name);
  }
}

/** Otherwise `autoFocus` would take the keyboard from the editor on every keystroke. */
function keepFocusAndScroll(): void {
  const { focus, scrollIntoView } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
  HTMLElement.prototype.scrollIntoView = function (how) {
    if (document.hasFocus()) return scrollIntoView.call(this, how);
    const asked: ScrollIntoViewOptions =
      typeof how === 'object' ? how : { block: how === false ? 'end' : 'start' };
    // `container` keeps the page itself from scrolling.
    const options = { ...asked, container: 'nearest' };
    return scrollIntoView.call(this, options);
  };
}

/** A dialog blocks the whole tab, so a loop of them would lock the reader out. */
function limitDialogs(): void {
  let left = DIALOGS_PER_ACTION;
  for (const type of ['pointerdown', 'keydown']) {
    addEventListener(type, (event) => event.isTrusted && (left = DIALOGS_PER_ACTION), true);
  }
  for (const name of ['alert', 'confirm', 'prompt', 'print'] as const) {
    const show = window[name].bind(window) as (...args: unknown[]) => unknown;
    const limited = (...args: unknown[]): unknown => {
      if (left-- <= 0) stop(`The code opened more than ${DIALOGS_PER_ACTION} dialogs in a row.`);
      send({ type: 'dialog', open: true });
      try {
        return show(...args);
      } finally {
        send({ type: 'dialog', open: false });
      }
    };
    Object.assign(window, { [name]: limited });
  }
}

/** These listeners are on the window, so the demo's own handlers have had their turn. */
function stayOnThisDocument(): void {
  addEventListener('click', (event) => {
    const link = event.target instanceof Element ? event.target.closest('a[href]') : null;
    if (!link || event.defaultPrevented) return;
    event.preventDefault();
    const href = link.getAttribute('href') ?? '';
    if (href.startsWith('#')) location.hash = href;
    else console.info(`A real page would now go to ${href}`);
  });
  addEventListener('submit', (event) => {
    if (event.defaultPrevented || (event.target as HTMLFormElement).method === 'dialog') return;
    event.preventDefault();
    console.info(
      'A real page would now submit the form and reload. Call preventDefault() to stay.',
    );
  });
}
