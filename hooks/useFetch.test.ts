import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { advance, stubFetch } from './network.fake';
import { useFetch } from './useFetch';

function setUp(options = {}, wrapper = undefined) {
  vi.useFakeTimers();
  vi.spyOn(Math, 'random').mockReturnValue(0);
  const requests = stubFetch();
  const view = renderHook(
    (url: string | null) => useFetch(url, { ...options }),
    {
      initialProps: '/a',
      wrapper,
    },
  );
  return { requests, ...view };
}

let calls = 0;
const bytesOf = (text) => new TextEncoder().encode(text);

function formWith(value) {
  const form = new FormData();
  form.append('field', value);
  return form;
}

describe('useFetch', () => {
  it('fetches JSON, in StrictMode too', async () => {
    const { requests, result } = setUp({}, StrictMode);
    expect(requests.map((r) => r.init.signal.aborted)).toEqual([true, false]);
    await requests[1].respond({ id: 1 });
    expect(result.current).toMatchObject({
      data: { id: 1 },
      error: undefined,
      loading: false,
    });
  });

  it('aborts quietly when the URL changes, and drops the old data', async () => {
    const { requests, result, rerender } = setUp();
    await requests[0].respond(['a']);
    rerender('/b');
    rerender('/c');
    await requests[1].respond(['b']);
    expect(requests[1].init.signal.aborted).toBe(true);
    expect(result.current).toMatchObject({
      data: undefined,
      error: undefined,
      loading: true,
    });
    await requests[2].respond(['c']);
    expect(result.current.data).toEqual(['c']);
  });

  it('reports a 500 with its status and body, and does not retry', async () => {
    const { requests, result } = setUp({ method: 'POST' });
    await requests[0].respond({ message: 'Sorry' }, 500);
    await advance(60_000);
    expect(result.current.error).toMatchObject({
      message: '/a answered 500',
      status: 500,
      body: { message: 'Sorry' },
    });
    expect(requests).toHaveLength(1);
  });

  it('gives no data and no error for a 204', async () => {
    const { requests, result } = setUp();
    await requests[0].respond('', 204);
    expect(result.current).toMatchObject({
      data: undefined,
      error: undefined,
      loading: false,
    });
  });

  it('says so when the body is not JSON', async () => {
    const { requests, result } = setUp({ retries: 1 });
    await requests[0].respond('<!doctype html>');
    expect(result.current.error.message).toMatch(/not JSON.*<!doctype html>/);
  });

  it('reads the body with parse', async () => {
    const { requests, result } = setUp({ parse: (r) => r.text() });
    await requests[0].respond('plain');
    expect(result.current.data).toBe('plain');
  });

  it.each([
    ['headers', (v) => ({ headers: { token: v } })],
    ['a Headers object', (v) => ({ headers: new Headers({ token: v }) })],
    ['a text body', (v) => ({ method: 'POST', body: v })],
    [
      'a form body',
      (v) => ({ method: 'POST', body: new URLSearchParams({ v }) }),
    ],
    ['FormData', (v) => ({ body: formWith(v) })],
    ['an ArrayBuffer', (v) => ({ body: bytesOf(v).buffer })],
    ['a DataView', (v) => ({ body: new DataView(bytesOf(v).buffer) })],
    [
      'part of a buffer',
      (v) => ({ body: bytesOf(v + ++calls).subarray(0, 3) }),
    ],
    ['a named file', (v) => ({ body: new File(['same'], v) })],
  ])('compares inline %s by content', (_, options) => {
    const requests = stubFetch();
    const { rerender } = renderHook((v) => useFetch('/a', options(v)), {
      initialProps: 'one',
    });
    rerender('one');
    expect(requests).toHaveLength(1);
    rerender('two');
    expect(requests).toHaveLength(2);
  });

  it('retries with a doubling wait, then gives up', async () => {
    const { requests, result } = setUp({ retries: 2 });
    await requests[0].fail();
    await advance(1000);
    await requests[1].respond('', 503);
    await advance(1999);
    expect(requests).toHaveLength(2);
    expect(result.current).toMatchObject({ error: undefined, loading: true });
    await advance(1);
    await requests[2].respond('', 429);
    expect(result.current.error.status).toBe(429);
  });

  it('does not retry a 404', async () => {
    const { requests, result } = setUp({ retries: 2 });
    await requests[0].respond('Gone', 404);
    expect(result.current.error).toMatchObject({ status: 404, body: 'Gone' });
  });

  it('polls from the end of each request, even a failed one', async () => {
    const { requests, result } = setUp({ pollInterval: 1000 });
    await advance(5000);
    expect(requests).toHaveLength(1);
    await requests[0].respond(1);
    await advance(1000);
    await requests[1].fail();
    expect(result.current.data).toBe(1);
    await advance(1000);
    await requests[2].respond(2);
    expect(result.current).toMatchObject({ data: 2, error: undefined });
  });

  it.each([
    ['poll', 200],
    ['retry', 503],
  ])('leaves no %s waiting after unmount', async (_, status) => {
    const { requests, unmount } = setUp({ pollInterval: 1000, retries: 1 });
    await requests[0].respond(1, status);
    expect(vi.getTimerCount()).toBe(1);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('neither fetches nor polls for a null URL', async () => {
    const { requests, result, rerender } = setUp({ pollInterval: 1000 });
    rerender(null);
    act(result.current.refetch);
    await advance(5000);
    expect(requests).toHaveLength(1);
    expect(result.current.loading).toBe(false);
  });

  it("reports an abort by the caller's own signal", async () => {
    const controller = new AbortController();
    const { result } = setUp({ signal: controller.signal, retries: 1 });
    await act(async () => controller.abort(new Error('Cancelled')));
    expect(result.current.error.message).toBe('Cancelled');
  });

  it('obeys both signals in a browser with no AbortSignal.any', async () => {
    vi.stubGlobal('AbortSignal', {});
    const controller = new AbortController();
    const { requests, result, rerender } = setUp({ signal: controller.signal });
    rerender('/b');
    expect(requests.map((r) => r.init.signal.aborted)).toEqual([true, false]);
    await act(async () => controller.abort(new Error('Cancelled')));
    expect(result.current.error.message).toBe('Cancelled');
    rerender('/c');
    expect(requests[2].init.signal.aborted).toBe(true);
  });

  it('waits for a retryDelay that is longer than the usual cap', async () => {
    const { requests } = setUp({ retries: 1, retryDelay: 60_000 });
    await requests[0].fail();
    await advance(59_999);
    expect(requests).toHaveLength(1);
    await advance(1);
    expect(requests).toHaveLength(2);
  });

  it('keeps the error during a poll, but not during a refetch', async () => {
    const { requests, result, rerender } = setUp({ pollInterval: 1000 });
    await requests[0].respond('', 500);
    await advance(1000);
    expect(result.current).toMatchObject({
      loading: true,
      error: { status: 500 },
    });
    act(result.current.refetch);
    expect(result.current.error).toBeUndefined();
    await requests[2].fail();
    await advance(1000);
    rerender('/b');
    expect(result.current.error).toBeUndefined();
  });

  it('does not retry a TypeError from parse', async () => {
    const answer = new Response('{}');
    answer.clone = () => ({ arrayBuffer: async () => new ArrayBuffer(2) });
    vi.useFakeTimers();
    vi.stubGlobal(
      'fetch',
      vi.fn(async () => answer),
    );
    const parse = (response) => response.missing.name;
    const { result } = renderHook(() => useFetch('/a', { retries: 2, parse }));
    await advance(60_000);
    expect(result.current.error.name).toBe('TypeError');
    expect(fetch).toHaveBeenCalledTimes(1);
  });

  it('gives each request its own timeout, which covers the retries', async () => {
    const { requests, result } = setUp({ timeout: 1500, retries: 5 });
    await requests[0].fail();
    await advance(1499);
    expect(result.current.loading).toBe(true);
    await advance(1);
    expect(result.current.error.name).toBe('TimeoutError');
    expect(requests[1].init.signal.aborted).toBe(true);
    act(result.current.refetch);
    await requests[2].respond(1);
    expect(result.current.data).toBe(1);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('follows a new stream, but not an inline one, and sends each once', async () => {
    const requests = stubFetch();
    const { result, rerender } = renderHook(
      (body) =>
        useFetch('/a', { body: body ?? new ReadableStream(), retries: 1 }),
      { initialProps: new ReadableStream(), wrapper: StrictMode },
    );
    const body = new ReadableStream();
    rerender(body);
    rerender(body);
    expect(requests).toHaveLength(3);
    expect(requests[2].init.body).toBe(body);
    rerender(null);
    rerender(null);
    await requests[2].fail();
    expect(result.current.error.message).toBe('Failed to fetch');
    expect(requests).toHaveLength(3);
  });
});
