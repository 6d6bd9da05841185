import { fireEvent, render, renderHook } from '@testing-library/react';
import { createElement as h, StrictMode, useRef, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useClickOutside } from './useClickOutside';

function setup() {
  const { getByText } = render(
    h(
      'div',
      null,
      h('p', null, 'menu'),
      h('p', null, 'toggle'),
      h('p', null, 'page'),
    ),
  );
  const [menu, toggle, page] = [
    getByText('menu'),
    getByText('toggle'),
    getByText('page'),
  ];
  const handler = vi.fn();
  const hook = renderHook(
    () => useClickOutside([{ current: menu }, toggle], handler),
    { wrapper: StrictMode },
  );
  return { menu, toggle, page, handler, ...hook };
}

function click(from: Element, to = from) {
  fireEvent.pointerDown(from);
  fireEvent.click(to, { detail: 1 });
}

describe('useClickOutside', () => {
  it('reports clicks outside all the elements, until unmount', () => {
    const { menu, toggle, page, handler, unmount } = setup();
    click(menu);
    click(toggle);
    expect(handler).not.toHaveBeenCalled();
    click(page);
    unmount();
    click(page);
    expect(handler).toHaveBeenCalledTimes(1);
  });

  it('ignores a drag from inside, but not the key press after it', () => {
    const { menu, page, handler } = setup();
    click(menu, page);
    expect(handler).not.toHaveBeenCalled();
    fireEvent.click(page, { detail: 0 });
    expect(handler).toHaveBeenCalledTimes(1);
  });

  it('hears a click whose propagation is stopped', () => {
    const { page, handler } = setup();
    page.addEventListener('click', (event) => event.stopPropagation());
    click(page);
    expect(handler).toHaveBeenCalledTimes(1);
  });

  it('counts a child that removes itself as inside', () => {
    const { menu, handler } = setup();
    const chip = menu.appendChild(document.createElement('button'));
    chip.addEventListener('click', () => chip.remove());
    click(chip);
    expect(handler).not.toHaveBeenCalled();
  });

  it('ignores the click that makes the element appear', () => {
    const handler = vi.fn();
    function Menu() {
      const [open, setOpen] = useState(false);
      const ref = useRef<HTMLParagraphElement>(null);
      useClickOutside(ref, () => handler(open));
      return h(
        'div',
        null,
        h('button', { onClick: () => setOpen(true) }, 'Open'),
        open && h('p', { ref }),
      );
    }
    click(render(h(Menu)).getByText('Open'));
    expect(handler).not.toHaveBeenCalled();
    click(document.body);
    expect(handler.mock.calls).toEqual([[true]]);
  });

  it('is idle for null and for an empty list', () => {
    const handler = vi.fn();
    renderHook(() => useClickOutside(null, handler));
    renderHook(() => useClickOutside([], handler));
    click(document.body);
    expect(handler).not.toHaveBeenCalled();
  });
});
