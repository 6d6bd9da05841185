import { fireEvent, render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import App from './App';

const toggle = () => fireEvent.click(screen.getByLabelText('Wrap as a gift'));

it('takes a note for a gift', () => {
  render(<App />);
  toggle();
  fireEvent.change(screen.getByLabelText('Gift note'), {
    target: { value: 'Enjoy' },
  });
  expect(screen.getByText('35 characters left')).toBeVisible();
});

it('goes back to a plain box', () => {
  render(<App />);
  toggle();
  toggle();
  expect(screen.getByText('Sent in a plain box.')).toBeVisible();
  expect(screen.queryByRole('textbox')).toBeNull();
});
