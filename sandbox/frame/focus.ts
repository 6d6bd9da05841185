/** Otherwise `autoFocus` would take the keyboard from the editor on every keystroke. */
export function leaveFocusAndScroll(): void {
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
