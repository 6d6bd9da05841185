import { fireEvent, render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import App from './App';

const type = (label, value) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } });

it('counts down the headline, and only the headline', () => {
  render(<App />);
  type('Headline', 'Red bike');
  type('Details', 'Hardly ridden');
  const counts = screen.getAllByText(/left$/);
  expect(counts.map((count) => count.textContent)).toEqual(['22 left']);
});
