import { fireEvent, render, screen } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, it } from 'vitest';
import App from './App';

// Collects each version of the order that reaches the DOM.
function watchOrder() {
  const seen = new Set();
  const note = () => seen.add(screen.getByLabelText('Order').textContent);
  render(
    <Profiler id="app" onRender={note}>
      <App />
    </Profiler>,
  );
  return seen;
}

it('starts with the right total', () => {
  expect([...watchOrder()]).toEqual(['1 for £12']);
});

it('never shows a total that belongs to an earlier order', () => {
  const seen = watchOrder();
  seen.clear();
  fireEvent.click(screen.getByText('Add a ticket'));
  expect([...seen]).toEqual(['2 for £24']);

  seen.clear();
  fireEvent.click(screen.getByRole('checkbox'));
  expect([...seen]).toEqual(['2 for £18']);
});
