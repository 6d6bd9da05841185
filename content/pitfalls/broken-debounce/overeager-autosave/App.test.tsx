import { act, fireEvent, render, screen } from '@testing-library/react';
import { beforeEach, expect, it, vi } from 'vitest';
import App from './App';

const wait = (ms) => act(() => vi.advanceTimersByTime(ms));
const versions = () =>
  screen.queryAllByRole('listitem').map((item) => item.textContent);

function type(...values) {
  for (const value of values) {
    fireEvent.change(screen.getByLabelText('Note'), { target: { value } });
    wait(300);
  }
}

beforeEach(() => {
  vi.useFakeTimers();
  render(<App />);
});

it('saves nothing while you are still typing', () => {
  type('h', 'he', 'hel', 'hell', 'hello');
  expect(screen.getByLabelText('Note')).toHaveValue('hello');
  expect(versions()).toEqual([]);
});

it('saves the latest text once for each pause', () => {
  type('h', 'hi');
  wait(800);
  type('hi!', 'hi!!');
  wait(800);
  expect(versions()).toEqual(['hi', 'hi!!']);
});
