import { act, fireEvent, render, screen } from '@testing-library/react';
import { beforeEach, expect, it, vi } from 'vitest';
import App from './App';

const shown = () => screen.getByLabelText('Seconds').textContent;

function wait(seconds) {
  for (let passed = 0; passed < seconds; passed++) {
    act(() => vi.advanceTimersByTime(1000));
  }
}

beforeEach(() => {
  vi.useFakeTimers();
  render(<App />);
  fireEvent.click(screen.getByText('Call'));
});

it('counts every second of a call', () => {
  wait(5);
  expect(shown()).toBe('5');
});

it('stops counting when you hang up', () => {
  wait(1);
  fireEvent.click(screen.getByText('Hang up'));
  wait(3);
  expect(shown()).toBe('1');
});
