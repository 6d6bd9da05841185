import { act, renderHook } from '@testing-library/react';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { useCachedFetch } from '@/hooks/useCachedFetch';
import { useFetch } from '@/hooks/useFetch';
import { usePaginatedFetch } from '@/hooks/usePaginatedFetch';
import { eventually, nth, settlesOn, startServer } from '../support/loopback';

describe('useFetch against a real server', () => {
  it('hangs up on a slow request when the URL changes, and on unmount', async () => {
    const { http, requests } = await startServer();
    const { result, rerender, unmount } = renderHook((path) => useFetch(http + path), {
      initialProps: '/slow',
    });
    const slow = await nth(requests, 1);
    slow.response.write('{"half":');
    rerender('/fast');
    await eventually(() => expect(slow.response.destroyed).toBe(true));
    expect(result.current).toMatchObject({ loading: true, error: undefined });

    (await nth(requests, 2)).response.end('{"fast":true}');
    await settlesOn(result, { data: { fast: true }, loading: false });

    act(result.current.refetch);
    const last = await nth(requests, 3);
    unmount();
    await eventually(() => expect(last.response.destroyed).toBe(true));
  });

  it.each([
    [500, '{"why":"disk"}', { error: { status: 500, body: { why: 'disk' } } }],
    [204, '', { error: undefined }],
    [200, '<h1>Log in</h1>', { error: { message: expect.stringContaining('not JSON') } }],
  ])('handles a %i with the body %j', async (status, body, expected) => {
    const { http, requests } = await startServer();
    const { result } = renderHook(() => useFetch(http));
    (await nth(requests, 1)).response.writeHead(status).end(body);
    await settlesOn(result, { ...expected, data: undefined, loading: false });
  });

  it('retries through a dropped connection, a cut body and a 503', async () => {
    const { http, requests } = await startServer();
    const { result } = renderHook(() => useFetch(http, { retries: 3, retryDelay: 1 }));
    (await nth(requests, 1)).response.destroy();
    const { response } = await nth(requests, 2);
    response.write('[1,', () => response.destroy());
    (await nth(requests, 3)).response.writeHead(503).end();
    (await nth(requests, 4)).response.end('[1,2]');
    await settlesOn(result, { data: [1, 2], error: undefined });
  });

  it('with its own parse, retries a cut body but not a mistake', async () => {
    const { http, requests } = await startServer();
    const parse = async (response) => (await response.json()).user.name;
    const { result } = renderHook(() => useFetch(http, { retries: 3, retryDelay: 1, parse }));
    const { response } = await nth(requests, 1);
    response.write('{"user":', () => response.destroy());
    (await nth(requests, 2)).response.end('{}');
    await settlesOn(result, {
      loading: false,
      error: { message: expect.stringContaining('name') },
    });
    expect(requests).toHaveLength(2);
  });

  it('sends a POST once, even if the connection drops', async () => {
    const { http, requests } = await startServer();
    const { result } = renderHook(() =>
      useFetch(http, { method: 'POST', headers: { 'X-Shop': 'north' }, body: 'one mug' }),
    );
    const { request, response } = await nth(requests, 1);
    expect([request.method, request.headers['x-shop'], await text(request)]).toEqual([
      'POST',
      'north',
      'one mug',
    ]);
    response.destroy();
    await settlesOn(result, { loading: false, error: { message: 'fetch failed' } });
    expect(requests).toHaveLength(1);
  });

  it('keeps polling after a dropped connection', async () => {
    const { http, requests } = await startServer();
    const { result } = renderHook(() => useFetch(http, { pollInterval: 1 }));
    (await nth(requests, 1)).response.end('1');
    (await nth(requests, 2)).response.destroy();
    const third = await nth(requests, 3);
    expect(result.current.data).toBe(1);
    third.response.end('2');
    await settlesOn(result, { data: 2 });
  });
});

describe('useCachedFetch against a real server', () => {
  it('shares a slow request that its first reader leaves, and survives a drop', async () => {
    const { http, requests } = await startServer();
    const first = renderHook(() => useCachedFetch(http));
    const { response } = await nth(requests, 1);
    const { result } = renderHook(() => useCachedFetch(http));
    first.unmount();
    response.end('"shared"');
    await settlesOn(result, { data: 'shared', loading: false });
    expect(requests).toHaveLength(1);

    act(result.current.refetch);
    (await nth(requests, 2)).response.destroy();
    await settlesOn(result, { data: 'shared', error: { message: 'fetch failed' } });
  });
});

describe('usePaginatedFetch against a real server', () => {
  it('reads a total from a header, skips a slow page and retries a failed one', async () => {
    const { http, requests } = await startServer();
    const { result } = renderHook(() =>
      usePaginatedFetch(({ page }) => `${http}/${page}`, {
        parse: async (response) => ({
          items: await response.json(),
          total: Number(response.headers.get('X-Total-Count')),
        }),
      }),
    );
    const headers = { 'X-Total-Count': 21 };
    (await nth(requests, 1)).response.writeHead(200, headers).end('["a"]');
    await settlesOn(result, { items: ['a'], pageCount: 3 });

    act(result.current.next);
    const slow = await nth(requests, 2);
    act(result.current.next);
    (await nth(requests, 3)).response.writeHead(500).end();
    await settlesOn(result, { page: 3, pageCount: 3, error: { status: 500 } });
    await eventually(() => expect(slow.response.destroyed).toBe(true));

    act(result.current.refetch);
    (await nth(requests, 4)).response.writeHead(200, headers).end('["c"]');
    await settlesOn(result, { items: ['c'], error: undefined });
    expect(requests.map(({ request }) => request.url)).toEqual(['/1', '/2', '/3', '/3']);
  });
});
