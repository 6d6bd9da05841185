import { act, fireEvent, render, screen } from '@testing-library/react';
import { beforeEach, expect, it, vi } from 'vitest';
import App from './App';

// Answers after 100 ms, with a product named after the category.
async function answer(url) {
  await new Promise((resolve) => setTimeout(resolve, 100));
  const category = /category=(\w+)/.exec(url)?.[1] ?? 'Any';
  const page = { items: [{ name: `${category} thing` }] };
  return Object.assign(Response.json(page), {
    json: async () => page,
    text: async () => JSON.stringify(page),
  });
}

async function settle() {
  for (let round = 0; round < 3; round++) {
    await act(() => vi.advanceTimersByTimeAsync(100));
  }
}

beforeEach(async () => {
  vi.useFakeTimers();
  vi.stubGlobal('fetch', vi.fn(answer));
  render(<App />);
  fireEvent.click(screen.getByText('Open the shop'));
  await settle();
});

it('fills each shelf with one request', () => {
  expect(screen.getByText('Featured: Any thing')).toBeVisible();
  expect(screen.getByText('In stock: Home thing')).toBeVisible();
  expect(fetch.mock.calls.length).toBe(2);
});

it('fetches again for another department', async () => {
  fireEvent.change(screen.getByLabelText('Department'), {
    target: { value: 'Office' },
  });
  await settle();
  expect(screen.getByText('In stock: Office thing')).toBeVisible();
});
