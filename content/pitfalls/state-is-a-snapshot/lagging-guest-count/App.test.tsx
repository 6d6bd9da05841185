import { fireEvent, render, screen } from '@testing-library/react';
import { beforeEach, expect, it } from 'vitest';
import App from './App';

const press = (name) => fireEvent.click(screen.getByText(name));
const shown = () => screen.getByLabelText('Guests').textContent;

beforeEach(() => localStorage.clear());

it('adds two guests for a couple', () => {
  render(<App />);
  press('Add a couple');
  expect(shown()).toBe('4');
});

it.each([
  ['Add a guest', '3'],
  ['Add a couple', '4'],
])('remembers the table after "%s"', (button, guests) => {
  const { unmount } = render(<App />);
  press(button);
  unmount();
  render(<App />);
  expect(shown()).toBe(guests);
});
