import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { advance, FakeSocket, stubFetch, stubWebSocket } from './network.fake';
import { useRealtimeFetch } from './useRealtimeFetch';

function setUp(socket = {}) {
  vi.useFakeTimers();
  const requests = stubFetch();
  const sockets = stubWebSocket();
  const view = renderHook(
    (url: string | null) =>
      useRealtimeFetch(url, `/live${url}`, {
        merge: (list, item) => (list.includes(item) ? list : [...list, item]),
        socket,
      }),
    { initialProps: '/a', wrapper: StrictMode },
  );
  return {
    ...view,
    requests,
    request: () => requests.at(-1),
    socket: () => sockets.at(-1),
  };
}

describe('useRealtimeFetch', () => {
  it('merges every message into the fetched data', async () => {
    const onMessage = vi.fn();
    const { result, request, socket } = setUp({ onMessage });
    socket().accept();
    await request().respond([1]);
    act(() => {
      socket().deliver(2);
      socket().deliver(3);
    });
    expect(result.current).toMatchObject({ data: [1, 2, 3], status: 'open' });
    expect(onMessage).toHaveBeenCalledTimes(2);
  });

  it('keeps messages that overtake the response', async () => {
    const { result, request, socket } = setUp();
    socket().accept();
    socket().deliver(2);
    expect(result.current.data).toBeUndefined();
    await request().respond([1]);
    expect(result.current.data).toEqual([1, 2]);
  });

  it('stays live during a refetch, and replays only newer messages', async () => {
    const { result, request, socket } = setUp();
    socket().accept();
    await request().respond([1]);
    act(result.current.refetch);
    socket().deliver(2);
    act(result.current.refetch);
    socket().deliver(3);
    expect(result.current.data).toEqual([1, 2, 3]);
    await request().respond([0]);
    expect(result.current.data).toEqual([0, 3]);
  });

  it('keeps merged messages when a refetch fails', async () => {
    const { result, request, socket } = setUp();
    socket().accept();
    await request().respond([1]);
    socket().deliver(2);
    act(result.current.refetch);
    await request().respond('', 500);
    expect(result.current).toMatchObject({
      data: [1, 2],
      error: { status: 500 },
    });
  });

  it('shows data without a socket, and catches up whenever one opens', async () => {
    const { result, request, socket } = setUp();
    await request().respond([1]);
    expect(result.current).toMatchObject({ data: [1], status: 'connecting' });
    socket().accept();
    await request().respond([1, 2]);
    socket().drop();
    await advance(1000);
    socket().accept();
    await request().respond([1, 2, 3]);
    expect(result.current.data).toEqual([1, 2, 3]);
  });

  it("never merges one URL's messages into another's data", async () => {
    const { result, rerender, request, socket } = setUp();
    socket().accept();
    socket().deliver(1);
    rerender('/b');
    await request().respond([9]);
    expect(result.current.data).toEqual([9]);
  });

  it('closes the socket when the URL is null', () => {
    const { result, rerender, request, socket } = setUp();
    rerender(null);
    expect(result.current).toMatchObject({ status: 'idle', loading: false });
    expect(request().init.signal.aborted).toBe(true);
    expect(socket().readyState).toBe(FakeSocket.CLOSED);
  });

  it('shows a response that arrives just as the socket opens', async () => {
    const { result, request, socket } = setUp();
    await act(async () => {
      await request().respond([1]);
      await vi.advanceTimersByTimeAsync(0);
      socket().accept();
    });
    expect(result.current).toMatchObject({ data: [1], loading: true });
    await request().fail();
    expect(result.current.data).toEqual([1]);
  });
});
