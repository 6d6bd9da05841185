import { act, renderHook, screen } from '@testing-library/react';
import { Suspense } from 'react';
import { expect, it } from 'vitest';
import { useForecast } from './useForecast';

function later() {
  let resolve;
  const promise = new Promise((r) => (resolve = r));
  return { promise, resolve };
}

const wrapper = ({ children }) => (
  <Suspense fallback="Waiting">{children}</Suspense>
);

const renderForecast = (promise) =>
  act(async () => renderHook(() => useForecast(promise), { wrapper }));

it('suspends until the forecast arrives', async () => {
  const today = later();
  const { result } = await renderForecast(today.promise);
  expect(result.current).toBeNull();
  expect(screen.queryByText('Waiting')).not.toBeNull();

  await act(async () => today.resolve('Showers'));
  expect(result.current.text).toBe('Showers');
});

it('keeps the old forecast while the next loads', async () => {
  const { result } = await renderForecast(Promise.resolve('Showers'));
  const tomorrow = later();

  await act(async () => result.current.show(tomorrow.promise));
  expect(screen.queryByText('Waiting')).toBeNull();
  expect(result.current).toMatchObject({ text: 'Showers', pending: true });

  await act(async () => tomorrow.resolve('Sun'));
  expect(result.current).toMatchObject({ text: 'Sun', pending: false });
});
