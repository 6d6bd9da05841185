import { act, renderHook, waitFor } from '@testing-library/react';
import { afterEach, expect, it, vi } from 'vitest';
import { useUserName } from './useUserName';

afterEach(() => {
  vi.unstubAllGlobals();
});

it('loads a name', async () => {
  const fetch = vi.fn(async () => Response.json({ name: 'Elin' }));
  vi.stubGlobal('fetch', fetch);

  const { result } = renderHook(() => useUserName(5));
  expect(result.current.name).toBeUndefined();

  await waitFor(() => expect(result.current.name).toBe('Elin'));
  expect(fetch).toHaveBeenCalledWith('/api/users/5');
});

it('returns a failure', async () => {
  vi.stubGlobal('fetch', async () => new Response('', { status: 503 }));
  const { result } = renderHook(() => useUserName(5));

  await waitFor(() => {
    expect(result.current.error?.message).toBe('Status 503');
  });
});

it('ignores an older response', async () => {
  const waiting = [];
  vi.stubGlobal('fetch', () => new Promise((r) => waiting.push(r)));
  // A real body can take longer to read than act waits for.
  const answer = (index, name) =>
    act(async () => {
      waiting[index]({ ok: true, json: async () => ({ name }) });
    });

  const { result, rerender } = renderHook(useUserName, { initialProps: 1 });
  rerender(2);

  await answer(1, 'Bruno');
  await answer(0, 'Amara');
  expect(result.current.name).toBe('Bruno');
});
