import { render, renderHook } from '@testing-library/react';
import { createElement, StrictMode, type ReactNode } from 'react';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { useDocumentTitle } from './useDocumentTitle';

const mount = (title: string | null) =>
  renderHook(useDocumentTitle, { initialProps: title, wrapper: StrictMode });

describe('useDocumentTitle', () => {
  const before = document.title;
  beforeEach(() => void (document.title = 'Shop'));
  afterEach(() => void (document.title = before));

  it('sets the title, and restores the first one after many changes', () => {
    const { rerender, unmount } = mount('Cart (1)');
    rerender('  Cart  (2)');
    expect(document.title).toBe('Cart (2)');
    unmount();
    expect(document.title).toBe('Shop');
  });

  it('shows the newest caller, whichever changes or leaves first', () => {
    const page = mount('Cart');
    const dialog = mount('Pay');
    page.rerender('Cart (2)');
    expect(document.title).toBe('Pay');
    page.unmount();
    expect(document.title).toBe('Pay');
    dialog.unmount();
    expect(document.title).toBe('Shop');
  });

  it('lets a child outrank the parent that it mounts with', () => {
    function Title(props: { text: string; children?: ReactNode }) {
      useDocumentTitle(props.text);
      return props.children;
    }
    const page = createElement(Title, { text: 'Page' });
    const { rerender } = render(createElement(Title, { text: 'Layout' }, page));
    expect(document.title).toBe('Page');
    rerender(createElement(Title, { text: 'Layout' }));
    expect(document.title).toBe('Layout');
  });

  it('is idle for null, and counts as new when it wakes', () => {
    const dialog = mount(null);
    expect(document.title).toBe('Shop');
    mount('Cart');
    dialog.rerender('Pay');
    expect(document.title).toBe('Pay');
    dialog.rerender(null);
    expect(document.title).toBe('Cart');
  });

  it('keeps a title that other code has set since', () => {
    const { unmount } = mount('Cart');
    document.title = 'Next page';
    unmount();
    expect(document.title).toBe('Next page');
  });
});
