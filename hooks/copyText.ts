/** Puts text on the clipboard, or rejects when the browser allows no way to. */
export async function copyText(
  text: string,
  stillWanted: () => boolean,
): Promise<void> {
  try {
    // Absent on plain HTTP, and refused in most frames from another origin.
    await navigator.clipboard.writeText(text);
  } catch (cause) {
    // A refusal can come late, and must not overwrite a newer copy.
    if (stillWanted() && (copyInPlace(text) || copyFromField(text))) return;
    throw new Error(
      'The browser refused to copy. It usually allows copying only just ' +
        'after a click or a key press.',
      { cause },
    );
  }
}

/** Runs the Copy command and swaps in our text. Focus never moves. */
function copyInPlace(text: string): boolean {
  let written = false;
  const onCopy = (event: ClipboardEvent): void => {
    if (!event.clipboardData) return;
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
    // Keep an editor's own copy handler from overwriting the text.
    event.stopImmediatePropagation();
    written = true;
  };

  window.addEventListener('copy', onCopy, true);
  try {
    return document.execCommand?.('copy') === true && written;
  } finally {
    window.removeEventListener('copy', onCopy, true);
  }
}

/** For when Copy needs a selection: selects the text in a hidden field. */
function copyFromField(text: string): boolean {
  const field = document.createElement('textarea');
  field.value = text;
  field.readOnly = true; // No on-screen keyboard.
  field.style.cssText = 'position: fixed; top: 0; left: 0; opacity: 0';

  // Everything outside a modal dialog is inert, and can't be selected.
  const parent =
    document.activeElement?.closest('dialog[open], [role="dialog"]') ??
    document.querySelector('dialog[open]') ??
    document.body;

  const restore = rememberFocus();
  parent.append(field);
  try {
    field.focus({ preventScroll: true });
    field.select();
    return document.activeElement === field && copyInPlace(text);
  } finally {
    field.remove();
    restore();
  }
}

/** Returns a function that puts focus and selection back as they are now. */
function rememberFocus(): () => void {
  const focused = document.activeElement;
  const selection = document.getSelection();
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection ?? {};

  return () => {
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    // A text field keeps its own selection, which this one would replace.
    if (focused?.matches('input, textarea') || !anchorNode || !focusNode)
      return;
    selection?.setBaseAndExtent(
      anchorNode,
      anchorOffset ?? 0,
      focusNode,
      focusOffset ?? 0,
    );
  };
}
