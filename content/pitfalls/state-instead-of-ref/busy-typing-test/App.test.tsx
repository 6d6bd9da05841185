import { fireEvent, render, screen } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, it, vi } from 'vitest';
import App from './App';

function type(...values) {
  for (const value of values) {
    fireEvent.input(screen.getByRole('textbox'), { target: { value } });
  }
}

function finish() {
  fireEvent.click(screen.getByText('Finish'));
  return screen.getByRole('status').textContent;
}

it('does not render while you type', () => {
  const onRender = vi.fn();
  render(
    <Profiler id="app" onRender={onRender}>
      <App />
    </Profiler>,
  );
  onRender.mockClear();
  type('n', 'ne', 'nec');
  expect(onRender.mock.calls.length, 'renders').toBe(0);
});

it('counts corrections, and goes on counting after Finish', () => {
  render(<App />);
  type('n', 'na', 'n', 'ne');
  expect(finish()).toBe('That took 4 keystrokes.');
  type('nec');
  expect(finish()).toBe('That took 5 keystrokes.');
});

it('starts from zero in a new copy of the form', () => {
  const { unmount } = render(<App />);
  type('n');
  unmount();
  render(<App />);
  expect(finish()).toBe('That took 0 keystrokes.');
});
