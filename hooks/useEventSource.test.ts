import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import {
  advance,
  FakeStream,
  stubEventSource,
  stubFetch,
} from './network.fake';
import { useEventSource } from './useEventSource';

let streams;

function setUp(options = {}) {
  return renderHook(
    (url: string | null) => useEventSource(url, { ...options }),
    { initialProps: '/a' },
  );
}

/** Sends events whose id and data are both the given number. */
function play(stream, ...ids) {
  for (const id of ids.map(String)) {
    const event = new MessageEvent('message', { data: id, lastEventId: id });
    act(() => void stream.dispatchEvent(event));
  }
}

/** The server ends the response, and turns the browser's next request away. */
function playToEnd(stream, ...ids) {
  stream.accept();
  play(stream, ...ids);
  stream.drop();
  stream.refuse();
}

describe('useEventSource', () => {
  beforeEach(() => {
    vi.useFakeTimers();
    streams = stubEventSource();
  });

  it('receives unnamed events, and the named ones that it lists', () => {
    const seen = [];
    const { result } = setUp({
      events: ['done'],
      onMessage: (message, event) => seen.push([event.type, message]),
    });
    streams[0].accept();
    streams[0].deliver('text');
    streams[0].deliver(1, 'unlisted');
    streams[0].deliver({ id: 2 }, 'done');
    expect(seen).toEqual([
      ['message', 'text'],
      ['done', { id: 2 }],
    ]);
    expect(result.current).toMatchObject({
      status: 'open',
      lastMessage: { id: 2 },
    });
  });

  it('opens a new stream only when the list of events differs', () => {
    const { rerender } = renderHook(
      (events) => useEventSource('/a', { events }),
      {
        initialProps: ['a', 'b'],
      },
    );
    rerender(['b', 'a']);
    expect(streams).toHaveLength(1);
    rerender(['a']);
    expect(streams).toHaveLength(2);
  });

  it('leaves reconnecting after a drop to the browser', async () => {
    const { result } = setUp({ reconnect: true });
    streams[0].accept();
    streams[0].drop();
    await advance(60_000);
    expect(result.current.status).toBe('reconnecting');
    streams[0].accept();
    expect(result.current.status).toBe('open');
    expect(streams).toHaveLength(1);
  });

  it('tells an event named "error" from a lost connection', () => {
    const onMessage = vi.fn();
    const { result } = setUp({ events: ['error'], onMessage });
    streams[0].accept();
    streams[0].deliver('Build failed', 'error');
    expect(result.current.status).toBe('open');
    streams[0].drop();
    expect(onMessage).toHaveBeenCalledTimes(1);
  });

  it('reports a refusal, and tries again on open', () => {
    const { result } = setUp();
    streams[0].refuse();
    expect(result.current.status).toBe('closed');
    expect(result.current.error.message).toMatch('/a did not answer');
    act(result.current.open);
    expect(result.current).toMatchObject({
      status: 'connecting',
      error: undefined,
    });
    expect(streams).toHaveLength(2);
  });

  it('retries a refusal when asked, but not after unmount', async () => {
    const { unmount } = setUp({ reconnect: true });
    streams[0].refuse();
    await advance(1000);
    streams[1].refuse();
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('forgets a replaced stream', () => {
    const { result, rerender } = setUp();
    streams[0].accept();
    streams[0].deliver('old');
    rerender('/b');
    streams[0].deliver('late');
    expect(result.current).toMatchObject({
      status: 'connecting',
      lastMessage: undefined,
    });
    rerender(null);
    expect(result.current.status).toBe('idle');
    expect(streams[1].readyState).toBe(FakeStream.CLOSED);
  });

  it('hears nothing after close, even before the next render', () => {
    const { result } = setUp({ onMessage: () => result.current.close() });
    streams[0].accept();
    act(() => {
      streams[0].deliver('last');
      streams[0].deliver('too late');
    });
    expect(result.current).toMatchObject({
      status: 'closed',
      lastMessage: 'last',
    });
  });

  it('keeps one stream in StrictMode, and none after unmount', () => {
    const { unmount } = renderHook(() => useEventSource('/a'), {
      wrapper: StrictMode,
    });
    const live = () => streams.map((s) => s.readyState !== FakeStream.CLOSED);
    expect(live()).toEqual([false, true]);
    unmount();
    expect(live()).toEqual([false, false]);
  });

  it('stays idle with an empty URL', () => {
    const { result } = renderHook(() => useEventSource(''));
    expect(result.current.status).toBe('idle');
    expect(streams).toEqual([]);
  });

  it.each([false, true])(
    'ends cleanly on a 204, with reconnect %s',
    async (reconnect) => {
      const requests = stubFetch();
      const onGiveUp = vi.fn();
      const { result } = setUp({ reconnect, onGiveUp });
      playToEnd(streams[0], 1, 2);
      expect(requests[0].init.headers['Last-Event-ID']).toBe('2');
      await requests[0].respond('', 204);
      await advance(60_000);
      expect(result.current).toMatchObject({
        status: 'closed',
        error: undefined,
        lastMessage: 2,
      });
      expect(streams).toHaveLength(1);
      expect(onGiveUp).not.toHaveBeenCalled();
    },
  );

  it('reports a stream that broke off, and replays it on open', async () => {
    const requests = stubFetch();
    const onMessage = vi.fn();
    const { result } = setUp({ onMessage });
    playToEnd(streams[0], 1);
    await requests[0].respond('', 502);
    expect(result.current.error.message).toMatch('could not be resumed');
    act(result.current.open);
    play(streams[1], 1);
    expect(onMessage).toHaveBeenCalledTimes(2);
  });

  it('carries on after a 502, with no event twice', async () => {
    const requests = stubFetch();
    const seen = [];
    setUp({ reconnect: true, onMessage: (n) => seen.push(n) });
    playToEnd(streams[0], 1, 2, 2);
    await requests[0].respond('', 502);
    await advance(1000);
    play(streams[1], 1, 2, 2, 3);
    expect(seen).toEqual([1, 2, 2, 3]);
  });

  it('with no status to go by, stops after a stream of nothing new', async () => {
    const requests = stubFetch();
    const { result } = setUp({ reconnect: true });
    playToEnd(streams[0], 1, 2);
    await requests[0].fail();
    await advance(1000);
    playToEnd(streams[1], 1, 2);
    await advance(60_000);
    expect(result.current).toMatchObject({
      status: 'closed',
      error: undefined,
    });
    expect(streams).toHaveLength(2);
  });

  it('stops asking for the status on unmount', async () => {
    const requests = stubFetch();
    const { unmount } = setUp({ reconnect: true });
    playToEnd(streams[0], 1);
    unmount();
    await advance(0);
    expect(requests[0].init.signal.aborted).toBe(true);
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each([
    [200, 'closed', false],
    [410, 'closed', true],
    [503, 'reconnecting', true],
  ])('after only replays and a %i, is %s', async (code, status, failed) => {
    const requests = stubFetch();
    const { result } = setUp({ reconnect: true });
    for (const i of [0, 1]) {
      await advance(1000);
      playToEnd(streams[i], 1);
      await requests[i].respond('', code);
    }
    expect(result.current.status).toBe(status);
    expect(result.current.error !== undefined).toBe(failed);
  });
});
