import { act, fireEvent, render, screen } from '@testing-library/react';
import { beforeEach, expect, it, vi } from 'vitest';
import App from './App';

// Takes three seconds over "l", and 100 ms over anything else.
function answer(url, { signal } = {}) {
  const query = /q=(\w*)/.exec(url)[1];
  const cities = query ? [{ name: `Found ${query}` }] : [];
  const response = Object.assign(Response.json(cities), {
    json: async () => cities,
    text: async () => JSON.stringify(cities),
  });
  return new Promise((resolve, reject) => {
    setTimeout(() => resolve(response), query === 'l' ? 3000 : 100);
    signal?.addEventListener('abort', () => reject(signal.reason));
  });
}

async function wait(ms) {
  for (let passed = 0; passed < ms; passed += 500) {
    await act(() => vi.advanceTimersByTimeAsync(500));
  }
}

async function type(value) {
  fireEvent.change(screen.getByLabelText('Destination'), { target: { value } });
  await wait(1000);
}

const results = () =>
  screen.queryAllByRole('listitem').map((item) => item.textContent);

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('fetch', answer);
  render(<App />);
});

it('shows a slow answer that is still wanted', async () => {
  await type('l');
  await wait(3000);
  expect(results()).toEqual(['Found l']);
});

it('keeps the newer answer when an older one arrives', async () => {
  await type('l');
  await type('lo');
  await wait(3000);
  expect(results()).toEqual(['Found lo']);
});

it('stays empty once the field has been cleared', async () => {
  await type('l');
  await type('');
  await wait(3000);
  expect(results()).toEqual([]);
});
