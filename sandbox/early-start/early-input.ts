import { isSearchShortcut, SLASH_KEY } from './search-shortcut';

/** Sent to the window once React is listening. */
export const HYDRATED = 'hookbook-hydrated';

/** What answers to a click only through React. Links, menus and `<details>` work without it. */
const CONTROLS = 'button:not([popovertarget]), [role=switch], .code-placeholder';

function replayOfClick(event: MouseEvent): (() => void) | null {
  const control = event.target instanceof Element ? event.target.closest(CONTROLS) : null;
  if (!control) return null;
  const checked = control instanceof HTMLInputElement && control.checked;
  return () => {
    // The browser has moved the switch already, and the second click would move it back.
    if (control instanceof HTMLInputElement) control.checked = !checked;
    control.dispatchEvent(new MouseEvent('click', event));
  };
}

function isSlashOn(): boolean {
  try {
    return localStorage.getItem(SLASH_KEY) !== 'false';
  } catch {
    return true;
  }
}

function replayOfKey(event: KeyboardEvent): (() => void) | null {
  if (!isSearchShortcut(event, isSlashOn())) return null;
  event.preventDefault();
  return () => dispatchEvent(new KeyboardEvent('keydown', event));
}

/**
 * Keeps the clicks and shortcuts that come before hydration, and repeats them after it.
 *
 * @param onInput Called on each sign that the reader wants the page's controls.
 */
export function keepEarlyInput(onInput: () => void): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const replays: (() => void)[] = [];

  function keep(event: Event, replay: (() => void) | null): void {
    onInput();
    if (!replay) return;
    // React may have begun to listen, and must not get the event twice.
    event.stopImmediatePropagation();
    replays.push(replay);
  }

  addEventListener('click', (event) => keep(event, replayOfClick(event)), options);
  addEventListener('keydown', (event) => keep(event, replayOfKey(event)), options);
  addEventListener(
    HYDRATED,
    () => {
      listening.abort();
      // A task each, so that React renders between them.
      for (const replay of replays) setTimeout(replay);
    },
    options,
  );
}
