import { fireEvent, render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import App from './App';

const press = (name) =>
  fireEvent.click(screen.getByText(name, { selector: 'button' }));
const visits = () =>
  [...document.querySelectorAll('li')].map((item) => item.textContent);

it('records one visit for one click', () => {
  render(<App />);
  press('Kettle');
  expect(visits().length).toBe(1);
});

it('records a return to an earlier product', () => {
  render(<App />);
  ['Kettle', 'Lamp', 'Kettle'].forEach(press);
  expect(visits().slice(0, 5)).toEqual(['Kettle', 'Lamp', 'Kettle']);
});
