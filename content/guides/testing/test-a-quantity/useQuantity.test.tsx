import { act, renderHook } from '@testing-library/react';
import { expect, it } from 'vitest';
import { useQuantity } from './useQuantity';

it('starts at one, and adds one', () => {
  const { result } = renderHook(() => useQuantity(5));
  expect(result.current.quantity).toBe(1);

  act(() => result.current.add());
  expect(result.current.quantity).toBe(2);
});

it('counts two presses in one event', () => {
  const { result } = renderHook(() => useQuantity(5));

  act(() => {
    result.current.add();
    result.current.add();
  });
  expect(result.current.quantity).toBe(3);
});

it('follows the stock down', () => {
  const { result, rerender } = renderHook(({ stock }) => useQuantity(stock), {
    initialProps: { stock: 5 },
  });
  act(() => result.current.add());

  rerender({ stock: 1 });
  expect(result.current.quantity).toBe(1);
});
