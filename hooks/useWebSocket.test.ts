import { act, renderHook } from '@testing-library/react';
import { StrictMode, useEffect, useLayoutEffect } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { advance, FakeSocket, stubWebSocket } from './network.fake';
import { useWebSocket } from './useWebSocket';

let sockets;

const comeOnline = () =>
  act(() => void window.dispatchEvent(new Event('online')));

function setUp(options = {}, url: string | null = '/a') {
  return renderHook((url) => useWebSocket(url, { ...options }), {
    initialProps: url,
  });
}

describe('useWebSocket', () => {
  beforeEach(() => {
    vi.useFakeTimers();
    vi.spyOn(Math, 'random').mockReturnValue(0);
    sockets = stubWebSocket();
  });

  it('opens, and reports every message, as JSON if it is', () => {
    const onMessage = vi.fn();
    const { result } = setUp({ onMessage });
    expect(result.current).toMatchObject({
      status: 'connecting',
      socket: null,
    });
    sockets[0].accept();
    act(() => {
      sockets[0].deliver('hello');
      sockets[0].deliver({ id: 1 });
    });
    expect(onMessage.mock.calls.map(([m]) => m)).toEqual(['hello', { id: 1 }]);
    expect(result.current).toMatchObject({
      status: 'open',
      lastMessage: { id: 1 },
    });
    expect(result.current.socket).toBe(sockets[0]);
  });

  it('drops a message that parse rejects, and says why', () => {
    const onMessage = vi.fn();
    const { result } = setUp({ onMessage, parse: JSON.parse });
    sockets[0].accept();
    sockets[0].deliver('{');
    expect(onMessage).not.toHaveBeenCalled();
    expect(result.current).toMatchObject({
      status: 'open',
      error: { name: 'SyntaxError' },
    });
  });

  it('keeps its socket when inline options change', () => {
    const seen = [];
    const { rerender } = renderHook(
      (n) =>
        useWebSocket('/a', {
          protocols: ['chat'],
          onMessage: () => seen.push(n),
        }),
      { initialProps: 1 },
    );
    rerender(2);
    sockets[0].accept();
    sockets[0].deliver('hello');
    expect(sockets.map((s) => s.settings)).toEqual([['chat']]);
    expect(seen).toEqual([2]);
  });

  it('delivers early sends once open, after those from onOpen', () => {
    const { result } = setUp({ onOpen: () => result.current.send('login') });
    const bytes = new Uint8Array([1]);
    result.current.send({ n: 1 });
    result.current.send(bytes);
    sockets[0].accept();
    expect(sockets[0].sent).toEqual(['login', '{"n":1}', bytes]);
  });

  it('refuses to queue more than 100 messages, or any while idle', () => {
    const { result, rerender } = setUp();
    const accepted = Array.from({ length: 101 }, () =>
      result.current.send('x'),
    );
    expect(accepted.indexOf(false)).toBe(100);
    rerender(null);
    expect(result.current.send('x')).toBe(false);
    expect(result.current.status).toBe('idle');
  });

  it('opens one socket and sends once in StrictMode', () => {
    renderHook(
      () => {
        const { send } = useWebSocket('/a');
        useEffect(() => void send('hello'), [send]);
      },
      { wrapper: StrictMode },
    );
    sockets[1].accept();
    expect(sockets.map((s) => s.sent)).toEqual([[], ['hello']]);
    expect(sockets[0].readyState).toBe(FakeSocket.CLOSED);
  });

  it("ignores a replaced socket, and drops the old URL's queue", async () => {
    const onMessage = vi.fn();
    const { result, rerender } = setUp({ onMessage });
    result.current.send('for a');
    rerender('/b');
    sockets[1].accept();
    sockets[0].deliver('late');
    sockets[0].drop();
    await advance(60_000);
    expect(onMessage).not.toHaveBeenCalled();
    expect(result.current.status).toBe('open');
    expect(sockets.map((s) => s.sent)).toEqual([[], []]);
  });

  it('sends to the new URL from a layout effect', () => {
    const { rerender } = renderHook(
      (url) => {
        const { send } = useWebSocket(url);
        useLayoutEffect(() => void send(url), [send, url]);
      },
      { initialProps: '/a' },
    );
    sockets[0].accept();
    rerender('/b');
    sockets[1].accept();
    expect(sockets.map((s) => s.sent)).toEqual([['/a'], ['/b']]);
  });

  it('backs off up to maxDelay, then gives up', async () => {
    const onGiveUp = vi.fn();
    const { result } = setUp({
      reconnect: { attempts: 3, maxDelay: 3000 },
      onGiveUp,
    });
    for (const [i, wait] of [1000, 2000, 3000].entries()) {
      sockets[i].drop();
      await advance(wait - 1);
      expect(sockets).toHaveLength(i + 1);
      expect(result.current.status).toBe('reconnecting');
      await advance(1);
    }
    sockets[3].drop();
    expect(result.current.status).toBe('closed');
    expect(result.current.error.message).toMatch('1006');
    expect(onGiveUp).toHaveBeenCalledTimes(1);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('takes up to a quarter off the wait', async () => {
    Math.random.mockReturnValue(0.9999);
    setUp();
    sockets[0].drop();
    await advance(749);
    expect(sockets).toHaveLength(1);
    await advance(1);
    expect(sockets).toHaveLength(2);
  });

  it.each([
    [4999, 'closed'],
    [5000, 'reconnecting'],
  ])('counts a connection that lasted %i ms as %s', async (uptime, status) => {
    const { result } = setUp({ reconnect: { attempts: 1 } });
    sockets[0].drop();
    await advance(1000);
    sockets[1].accept();
    await advance(uptime);
    sockets[1].drop();
    expect(result.current.status).toBe(status);
  });

  it.each([
    ['a normal closure', {}, 1000],
    ['a drop, with reconnect off', { reconnect: false }, 1006],
  ])('stays closed after %s', async (_, options, code) => {
    const { result } = setUp(options);
    sockets[0].accept();
    sockets[0].drop(code);
    await advance(60_000);
    expect(result.current).toMatchObject({ status: 'closed', socket: null });
    expect(sockets).toHaveLength(1);
  });

  it('stays closed after close, and opens one socket for two opens', async () => {
    const { result } = setUp();
    sockets[0].drop();
    act(result.current.close);
    await advance(60_000);
    expect(result.current.status).toBe('closed');
    act(result.current.open);
    act(result.current.open);
    expect(sockets).toHaveLength(2);
  });

  it('reports a malformed URL without throwing or retrying', () => {
    const { result } = setUp({}, 'not a url');
    expect(result.current.status).toBe('closed');
    expect(result.current.error.message).toMatch('not a url');
    expect(vi.getTimerCount()).toBe(0);
  });

  it('pings, hides the answers, and replaces a silent socket', async () => {
    const { result } = setUp({ heartbeat: { interval: 100, timeout: 250 } });
    sockets[0].accept();
    await advance(100);
    sockets[0].deliver('pong');
    expect(sockets[0].sent).toEqual(['ping']);
    await advance(349);
    expect(result.current).toMatchObject({
      status: 'open',
      lastMessage: undefined,
    });
    await advance(1);
    expect(result.current.status).toBe('reconnecting');
    expect(sockets[0].readyState).toBe(FakeSocket.CLOSED);
  });

  it.each(['accept', 'drop'])(
    'leaves nothing behind after %s and unmount',
    (event) => {
      const { unmount } = setUp({ heartbeat: true });
      sockets[0][event]();
      unmount();
      sockets[0].drop();
      expect(vi.getTimerCount()).toBe(0);
    },
  );

  it('follows a heartbeat that changes, on the same socket', async () => {
    const { rerender } = renderHook(
      (interval) =>
        useWebSocket('/a', { heartbeat: interval > 0 && { interval } }),
      { initialProps: 0 },
    );
    sockets[0].accept();
    rerender(100);
    await advance(60);
    rerender(100);
    await advance(40);
    expect(sockets[0].sent).toEqual(['ping']);
    rerender(0);
    expect(vi.getTimerCount()).toBe(0);
    expect(sockets).toHaveLength(1);
  });

  it.each(['connecting', 'open'])(
    'refuses to send once unmounted while %s',
    (status) => {
      const { result, unmount } = setUp();
      if (status === 'open') sockets[0].accept();
      unmount();
      expect(result.current.send('late')).toBe(false);
      expect(sockets[0].sent).toEqual([]);
    },
  );

  it('still sends from a cleanup that runs before the socket closes', () => {
    const { unmount } = renderHook(() => {
      const { send } = useWebSocket('/a');
      useLayoutEffect(() => () => void send('bye'), [send]);
    });
    sockets[0].accept();
    unmount();
    expect(sockets[0].sent).toEqual(['bye']);
  });

  it("does not take StrictMode's extra cleanup for an unmount", () => {
    renderHook(
      () => {
        const { send } = useWebSocket('/a');
        useLayoutEffect(() => void send('hello'), [send]);
      },
      { wrapper: StrictMode },
    );
    sockets[1].accept();
    expect(sockets[1].sent).toEqual(['hello']);
  });

  it('stays idle with an empty URL', () => {
    expect(setUp({}, '').result.current.status).toBe('idle');
    expect(sockets).toEqual([]);
  });

  it('gives the close code until the next socket opens', async () => {
    const onClose = vi.fn();
    const { result } = setUp({ onClose });
    sockets[0].drop(1012);
    expect(result.current.closeCode).toBe(1012);
    await advance(1000);
    sockets[1].accept();
    expect(result.current.closeCode).toBeUndefined();
    sockets[1].drop(1000);
    expect(result.current).toMatchObject({ closeCode: 1000, error: undefined });
    expect(onClose.mock.calls.map(([e]) => e.code)).toEqual([1012, 1000]);
  });

  it.each([
    ['a list', [4001]],
    ['a function', (code) => code >= 4000],
  ])('retries all but the final codes, given as %s', async (_, finalCodes) => {
    const onGiveUp = vi.fn();
    const { result } = setUp({ finalCodes, onGiveUp });
    sockets[0].drop(1000);
    await advance(1000);
    sockets[1].drop(4001);
    await advance(60_000);
    expect(result.current).toMatchObject({ status: 'closed', closeCode: 4001 });
    expect(result.current.error.message).toMatch('4001');
    expect(onGiveUp).toHaveBeenCalledTimes(1);
    expect(sockets).toHaveLength(2);
  });

  it('does not retry when onClose calls close', () => {
    const { result } = setUp({ onClose: () => result.current.close() });
    sockets[0].drop();
    expect(result.current.status).toBe('closed');
    expect(vi.getTimerCount()).toBe(0);
  });

  it('tries at once on coming online, even after giving up', async () => {
    const { result } = setUp({ reconnect: { attempts: 1 } });
    sockets[0].drop();
    comeOnline();
    comeOnline();
    await advance(60_000);
    expect(sockets).toHaveLength(2);
    sockets[1].drop();
    await advance(1000);
    sockets[2].drop();
    expect(result.current.status).toBe('closed');
    comeOnline();
    sockets[3].accept();
    expect(result.current).toMatchObject({ status: 'open', error: undefined });
  });

  it.each([
    ['while open', {}, () => sockets[0].accept()],
    ['after close', {}, ({ result }) => act(result.current.close)],
    ['after unmount', {}, ({ unmount }) => unmount()],
    ['after a normal closure', {}, () => sockets[0].drop(1000)],
    ['after a final code', { finalCodes: [4001] }, () => sockets[0].drop(4001)],
    ['with reconnect off', { reconnect: false }, () => sockets[0].drop()],
    [
      'with whenOnline off',
      { reconnect: { whenOnline: false } },
      () => sockets[0].drop(),
    ],
  ])('ignores coming online %s', (_, options, prepare) => {
    prepare(setUp(options));
    comeOnline();
    expect(sockets).toHaveLength(1);
  });
});
