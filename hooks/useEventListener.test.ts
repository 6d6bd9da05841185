import { fireEvent, render, renderHook } from '@testing-library/react';
import { createElement, StrictMode, useRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useEventListener } from './useEventListener';

const ping = (target: EventTarget) => target.dispatchEvent(new Event('ping'));

describe('useEventListener', () => {
  it('listens to the window, once in StrictMode, until unmount', () => {
    const handler = vi.fn();
    const { unmount } = renderHook(() => useEventListener('ping', handler), {
      wrapper: StrictMode,
    });
    ping(window);
    unmount();
    ping(window);
    expect(handler).toHaveBeenCalledTimes(1);
  });

  it('calls the latest handler without subscribing again', () => {
    const target = new EventTarget();
    const add = vi.spyOn(target, 'addEventListener');
    const seen: number[] = [];
    const { rerender } = renderHook(
      (n) =>
        useEventListener(
          'ping',
          () => seen.push(n),
          () => target,
          { passive: true },
        ),
      { initialProps: 1 },
    );
    rerender(2);
    ping(target);
    expect(seen).toEqual([2]);
    expect(add).toHaveBeenCalledTimes(1);
  });

  it('waits for an empty ref to be filled, then follows it', () => {
    const handler = vi.fn();
    function Panel({ id }: { id?: string }) {
      const ref = useRef<HTMLButtonElement>(null);
      useEventListener('click', handler, ref);
      return id ? createElement('button', { ref, key: id }, id) : null;
    }
    const { rerender, getByText } = render(createElement(Panel));
    fireEvent.click(window);
    expect(handler).not.toHaveBeenCalled();

    rerender(createElement(Panel, { id: 'first' }));
    const first = getByText('first');
    fireEvent.click(first);
    rerender(createElement(Panel, { id: 'second' }));
    fireEvent.click(first);
    expect(handler).toHaveBeenCalledTimes(1);
    fireEvent.click(getByText('second'));
    expect(handler).toHaveBeenCalledTimes(2);
  });

  it('follows a new event type, and is idle for null', () => {
    const handler = vi.fn();
    const { rerender } = renderHook(
      ({ type, on }) =>
        useEventListener(type, handler, on ? window : null, { capture: true }),
      { initialProps: { type: 'pong', on: true } },
    );
    rerender({ type: 'ping', on: true });
    window.dispatchEvent(new Event('pong'));
    ping(window);
    rerender({ type: 'ping', on: false });
    ping(window);
    expect(handler.mock.calls.map(([event]) => event.type)).toEqual(['ping']);
  });

  it('does not re-arm a once listener by rendering', () => {
    const handler = vi.fn();
    const { rerender } = renderHook(() =>
      useEventListener('ping', handler, window, { once: true }),
    );
    ping(window);
    rerender();
    ping(window);
    expect(handler).toHaveBeenCalledTimes(1);
  });

  it('does not take a target with a "current" field for a ref', () => {
    const handler = vi.fn();
    const player = Object.assign(new EventTarget(), { current: 'Track 1' });
    renderHook(() => useEventListener('ping', handler, player));
    ping(player);
    expect(handler).toHaveBeenCalledTimes(1);
  });
});
