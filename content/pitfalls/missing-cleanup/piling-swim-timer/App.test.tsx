import { act, fireEvent, render, screen } from '@testing-library/react';
import { beforeEach, expect, it, vi } from 'vitest';
import App from './App';

const press = (name) => fireEvent.click(screen.getByText(name));
const shown = (label) => screen.getByLabelText(label).textContent;

beforeEach(() => {
  vi.useFakeTimers();
});

it('counts each second once, and none while paused', () => {
  render(<App />);
  for (const button of ['Start', 'Pause', 'Start']) {
    press(button);
    act(() => vi.advanceTimersByTime(1000));
  }
  expect(shown('Seconds')).toBe('2');
});

it('counts each length once, and none while paused', () => {
  render(<App />);
  for (const button of ['Start', 'Pause', 'Start']) {
    press(button);
    fireEvent.keyDown(document.body, { key: 'l' });
  }
  expect(shown('Lengths')).toBe('2');
});

it('leaves no timer behind when it unmounts', () => {
  const { unmount } = render(<App />);
  press('Start');
  unmount();
  expect(vi.getTimerCount()).toBe(0);
});
