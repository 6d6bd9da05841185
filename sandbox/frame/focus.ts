/** The methods that move the focus on the way to doing something else. */
const FOCUSING: [owner: object, names: string[]][] = [
  [HTMLElement.prototype, ['click', 'showPopover', 'hidePopover', 'togglePopover']],
  [HTMLDialogElement.prototype, ['show', 'showModal', 'close', 'requestClose']],
  [HTMLFormElement.prototype, ['reportValidity', 'requestSubmit']],
  [HTMLInputElement.prototype, ['select', 'reportValidity']],
  [HTMLTextAreaElement.prototype, ['select', 'reportValidity']],
  [HTMLSelectElement.prototype, ['reportValidity']],
  [ElementInternals.prototype, ['reportValidity']],
];

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Puts `instead` in a method's place for as long as the reader is outside the frame. */
function whileUnfocused(
  owner: object,
  name: string,
  instead: (call: (...args: unknown[]) => unknown, args: unknown[], target: unknown) => unknown,
): void {
  const method: Method | undefined = Reflect.get(owner, name);
  if (!method) return;
  Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
    const call = method.bind(this);
    return document.hasFocus() ? call(...args) : instead(call, args, this);
  });
}

/** Nothing that is inert can take the focus. A modal dialog is inert only if it says so itself. */
function withAllInert(action: () => unknown, target: unknown): unknown {
  const elements = [
    document.documentElement,
    ...document.querySelectorAll('dialog'),
    target,
  ].filter((element): element is HTMLElement => element instanceof HTMLElement && !element.inert);
  for (const element of elements) element.inert = true;
  try {
    return action();
  } finally {
    for (const element of elements) element.inert = false;
  }
}

/**
 * Keeps a demo from taking the keyboard or scrolling the page until the reader is inside it. Each
 * keystroke in the editor mounts the demo again, so `autoFocus` would otherwise stop all typing.
 */
export function leaveFocusAndScroll(): void {
  for (const owner of [HTMLElement.prototype, SVGElement.prototype, window]) {
    whileUnfocused(owner, 'focus', () => {});
  }
  for (const [owner, names] of FOCUSING) {
    for (const name of names) {
      whileUnfocused(owner, name, (call, args, target) =>
        withAllInert(() => call(...args), target),
      );
    }
  }
  whileUnfocused(Element.prototype, 'scrollIntoView', (call, [how]) => {
    const asked = how instanceof Object ? how : { block: how === false ? 'end' : 'start' };
    // `container` keeps the page itself from scrolling.
    return call({ ...asked, container: 'nearest' });
  });
}
