import { fireEvent, renderHook } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { useShortcut } from './useShortcut';

// fireEvent calls act for you.
const press = (key) => fireEvent.keyDown(window, { key });

it('stops at unmount', () => {
  const action = vi.fn();
  const { unmount } = renderHook(() => useShortcut('m', action));
  press('m');
  expect(action).toHaveBeenCalledTimes(1);

  unmount();
  press('m');
  expect(action).toHaveBeenCalledTimes(1);
});

it('fires once in StrictMode', () => {
  const action = vi.fn();
  renderHook(() => useShortcut('m', action), { reactStrictMode: true });

  press('m');
  expect(action).toHaveBeenCalledTimes(1);
});

it('ignores other keys', () => {
  const action = vi.fn();
  renderHook(() => useShortcut('m', action));

  press('n');
  expect(action).not.toHaveBeenCalled();
});
