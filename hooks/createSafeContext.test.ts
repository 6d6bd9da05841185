import { render, renderHook } from '@testing-library/react';
import { createElement, memo, type PropsWithChildren } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createSafeContext } from './createSafeContext';

describe('createSafeContext', () => {
  it('names the missing provider, even inside another one', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const [, useCart] = createSafeContext<number>('Cart');
    const [UserProvider] = createSafeContext<number>('User');
    const wrapper = ({ children }: PropsWithChildren) =>
      createElement(UserProvider, { value: 1 }, children);
    expect(() => renderHook(useCart, { wrapper })).toThrow(
      'No <CartProvider> was found',
    );
  });

  it.each([0, false, '', null, undefined])(
    'passes %s on as a value',
    (value) => {
      const [Provider, useValue] = createSafeContext<unknown>('Value');
      const wrapper = ({ children }: PropsWithChildren) =>
        createElement(Provider, { value }, children);
      expect(renderHook(useValue, { wrapper }).result.current).toBe(value);
    },
  );

  it('follows the nearest provider, through memo', () => {
    const [Provider, useValue] = createSafeContext<string>('Value');
    const Reader = memo(() => useValue());
    const tree = (value: string) =>
      createElement(
        Provider,
        { value: 'outer' },
        createElement(Provider, { value }, createElement(Reader)),
      );
    const { container, rerender } = render(tree('inner'));
    expect(container.textContent).toBe('inner');
    rerender(tree('changed'));
    expect(container.textContent).toBe('changed');
  });
});
