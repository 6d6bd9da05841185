import { act, render, renderHook } from '@testing-library/react';
import { createElement as h, StrictMode } from 'react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { useClipboard } from './useClipboard';

function stubClipboard(writeText?: (text: string) => Promise<void>) {
  vi.stubGlobal('navigator', {
    userAgent: navigator.userAgent,
    clipboard: writeText && { writeText },
  });
}

/** Stands in for the Copy command. Returns the texts that it was given. */
function stubCopyCommand(allowed: () => boolean = () => true) {
  const texts: string[] = [];
  document.execCommand = () => {
    if (!allowed()) return false;
    const setData = (_: string, text: string) => texts.push(text);
    document.dispatchEvent(
      Object.assign(new Event('copy'), { clipboardData: { setData } }),
    );
    return true;
  };
  return texts;
}

const inHiddenField = () => document.activeElement?.tagName === 'TEXTAREA';
const refuse = () => Promise.reject(new DOMException('No', 'NotAllowedError'));
const mount = () =>
  renderHook(() => useClipboard({ resetAfter: 1000 }), { wrapper: StrictMode });

describe('useClipboard', () => {
  afterEach(() => void Reflect.deleteProperty(document, 'execCommand'));

  it('reports a copy for a while, counted from the latest one', async () => {
    vi.useFakeTimers();
    const writeText = vi.fn(async () => {});
    stubClipboard(writeText);
    const { result, unmount } = mount();
    await act(() => result.current.copy('a'));
    act(() => void vi.advanceTimersByTime(900));
    await act(() => result.current.copy('b'));
    act(() => void vi.advanceTimersByTime(999));
    expect(result.current.copied).toBe(true);
    act(() => void vi.advanceTimersByTime(1));
    expect(result.current.copied).toBe(false);
    expect(writeText.mock.calls).toEqual([['a'], ['b']]);

    await act(() => result.current.copy('c'));
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each([
    ['absent', undefined],
    ['refused', refuse],
  ])('falls back when the Clipboard API is %s', async (_, writeText) => {
    stubClipboard(writeText);
    const texts = stubCopyCommand();
    const { result } = mount();
    expect(await act(() => result.current.copy('a\r\nb'))).toBe(true);
    expect(texts).toEqual(['a\r\nb']);
  });

  it('selects inside an open dialog if it must, and gives focus back', async () => {
    stubClipboard();
    const texts = stubCopyCommand(
      () => inHiddenField() && !!document.activeElement?.closest('dialog'),
    );
    const { container } = render(
      h('dialog', { open: true }, h('input', { defaultValue: 'hello' })),
    );
    const input = container.querySelector('input')!;
    input.focus();
    input.setSelectionRange(1, 3);
    const { result } = mount();
    await act(() => result.current.copy('a'));
    expect(texts).toEqual(['a']);
    expect(document.activeElement).toBe(input);
    expect([input.selectionStart, input.selectionEnd]).toEqual([1, 3]);
    expect(container.querySelector('textarea')).toBeNull();
  });

  it('gives selected text back', async () => {
    stubClipboard();
    stubCopyCommand(inHiddenField);
    const text = render(h('p', null, 'hello')).getByText('hello').firstChild!;
    document.getSelection()!.setBaseAndExtent(text, 4, text, 1);
    const { result } = mount();
    expect(await act(() => result.current.copy('a'))).toBe(true);
    expect(document.getSelection()!.toString()).toBe('ell');
    expect(document.getSelection()!.anchorOffset).toBe(4);
  });

  it('reports a failure with its cause, until a copy works', async () => {
    stubClipboard(refuse);
    stubCopyCommand(() => false);
    const { result } = mount();
    expect(await act(() => result.current.copy('a'))).toBe(false);
    expect(result.current.copied).toBe(false);
    expect(result.current.error?.cause).toHaveProperty(
      'name',
      'NotAllowedError',
    );
    stubCopyCommand();
    await act(() => result.current.copy('a'));
    expect(result.current.error).toBeUndefined();
  });

  it('does not let a late refusal overwrite a newer copy', async () => {
    let refuseOld = () => {};
    stubClipboard(async (text) => {
      if (text === 'old') await new Promise((_, no) => (refuseOld = no));
    });
    const texts = stubCopyCommand();
    const { result } = mount();
    const old = result.current.copy('old');
    await act(() => result.current.copy('new'));
    refuseOld();
    await act(() => old);
    expect(texts).toEqual([]);
    expect(result.current).toMatchObject({ copied: true, error: undefined });
  });
});
