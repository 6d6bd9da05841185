import { send } from './bridge';
import { stop } from './guard';

const DIALOGS_PER_ACTION = 3;

/** A dialog blocks the whole tab, so a loop of them would lock the reader out. */
export function limitDialogs(): void {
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
