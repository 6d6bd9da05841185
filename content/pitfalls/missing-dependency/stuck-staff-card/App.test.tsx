import { fireEvent, render, screen } from '@testing-library/react';
import { beforeEach, expect, it, vi } from 'vitest';
import App from './App';

beforeEach(() => {
  const answer = async (url) =>
    Response.json({ name: `User ${String(url).at(-1)}`, role: 'Cook' });
  vi.stubGlobal('fetch', vi.fn(answer));
});

it('shows the first colleague', async () => {
  render(<App />);
  expect(await screen.findByText('User 1')).toBeVisible();
});

it('shows the chosen colleague, with one more request', async () => {
  render(<App />);
  await screen.findByText('User 1');
  fireEvent.change(screen.getByLabelText('Colleague'), {
    target: { value: '2' },
  });
  expect(await screen.findByText('User 2')).toBeVisible();
  expect(fetch).toHaveBeenCalledTimes(2);
});
