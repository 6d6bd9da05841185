import { fireEvent, render, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import App from './App';

it('renders the map once, however much you type', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  render(<App />);
  const field = screen.getByLabelText('Passenger');
  for (const value of ['A', 'Al']) {
    fireEvent.change(field, { target: { value } });
  }
  expect(field).toHaveValue('Al');
  const renders = log.mock.calls.filter(
    ([text]) => text === 'SeatMap rendered',
  );
  expect(renders.length, 'renders of SeatMap').toBe(1);
});

it('picks a seat, and gives it up on a second press', () => {
  render(<App />);
  fireEvent.click(screen.getByText('2C'));
  expect(screen.getByText('2C')).toHaveAttribute('aria-pressed', 'true');
  fireEvent.click(screen.getByText('2C'));
  expect(screen.getByRole('status')).toHaveTextContent('Seat: none');
});
