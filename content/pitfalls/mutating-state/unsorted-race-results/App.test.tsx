import { fireEvent, render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import App from './App';

const press = (name) => fireEvent.click(screen.getByText(name));
const rows = () =>
  screen.getAllByRole('listitem').map((row) => row.textContent);

it('sorts by time at once', () => {
  render(<App />);
  press('Fastest first');
  expect(rows()).toEqual(['#2 Oskar', '#3 Priya', '#1 Imani']);
});

it('goes back to the order of the bibs', () => {
  render(<App />);
  press('Fastest first');
  press('By bib number');
  expect(rows()).toEqual(['#1 Imani', '#2 Oskar', '#3 Priya']);
});
