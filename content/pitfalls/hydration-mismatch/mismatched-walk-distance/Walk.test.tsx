import { render } from '@testing-library/react';
import { beforeEach, expect, it } from 'vitest';
import { renderOnServer } from './server';
import { Walk } from './Walk';

function load() {
  const errors = [];
  const container = document.createElement('div');
  document.body.append(container);
  container.innerHTML = renderOnServer(<Walk />);
  render(<Walk />, {
    container,
    hydrate: true,
    onRecoverableError: (error) => errors.push(error.message.split('.')[0]),
  });
  return { errors, text: container.textContent };
}

beforeEach(() => localStorage.clear());

it('sends the walk from the server', () => {
  expect(renderOnServer(<Walk />)).toContain('Coast path');
});

it('shows kilometres to a new visitor', () => {
  const { errors, text } = load();
  expect(errors).toEqual([]);
  expect(text).toContain('16 km');
});

it('shows miles to someone who chose them, with no error', () => {
  localStorage.setItem('unit', 'miles');
  const { errors, text } = load();
  expect(errors).toEqual([]);
  expect(text).toContain('10 miles');
});
