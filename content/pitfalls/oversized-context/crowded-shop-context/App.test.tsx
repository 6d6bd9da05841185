import { fireEvent, render, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import App from './App';

function rendersAfterPressing(name) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  render(<App />);
  log.mockClear();
  fireEvent.click(screen.getByText(name));
  return log.mock.calls
    .map(([text]) => text)
    .filter((text) => /^(Greeting|Basket) rendered$/.test(text));
}

it('renders only the basket when you add to it', () => {
  expect(rendersAfterPressing('Add a mug')).toEqual(['Basket rendered']);
  expect(screen.getByText('1 in the basket')).toBeVisible();
});

it('renders only the greeting when you sign in', () => {
  expect(rendersAfterPressing('Sign in')).toEqual(['Greeting rendered']);
  expect(screen.getByText('Hello, Amara')).toBeVisible();
});
