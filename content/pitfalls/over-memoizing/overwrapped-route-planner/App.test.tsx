import { fireEvent, render, screen } from '@testing-library/react';
import React from 'react';
import { expect, it, vi } from 'vitest';
import App from './App';

it('plans the route once, however much you type', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  render(<App />);
  for (const value of ['M', 'Mo']) {
    fireEvent.change(screen.getByLabelText('Trip name'), { target: { value } });
  }
  expect(screen.getByRole('heading')).toHaveTextContent('Mo');
  const plans = log.mock.calls.filter(
    ([text]) => text === 'Planning the route',
  );
  expect(plans.length, 'routes planned').toBe(1);
});

it('plans a new route for a return trip', () => {
  render(<App />);
  expect(screen.getByRole('status')).not.toHaveTextContent(/Depot$/);
  fireEvent.click(screen.getByRole('checkbox'));
  expect(screen.getByRole('status')).toHaveTextContent(/→ Depot$/);
});

it('memoises one value at most', () => {
  const spies = [vi.spyOn(React, 'useMemo'), vi.spyOn(React, 'useCallback')];
  render(<App />);
  const calls = spies.flatMap((spy) => spy.mock.calls);
  expect(calls.length, 'memoised values').toBeLessThanOrEqual(1);
});
