import { act, renderHook } from '@testing-library/react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { advance, stubEventSource, stubFetch, stubWebSocket } from '@/hooks/network.fake';
import { useEventSource } from '@/hooks/useEventSource';
import { useRealtimeFetch } from '@/hooks/useRealtimeFetch';
import { useWebSocket } from '@/hooks/useWebSocket';
import { inPendingAction, isReact18, renderInActivity } from './hidden';

const live = (made) => made.filter(({ readyState }) => readyState < 2);

beforeEach(() => void vi.useFakeTimers());

describe.skipIf(isReact18).each([
  ['useWebSocket', useWebSocket, stubWebSocket],
  ['useEventSource', useEventSource, stubEventSource],
])('%s', (_, useHook, stub) => {
  it('connects once to a URL that changes during an action, and shows its data', async () => {
    const made = stub();
    const { result, rerender } = renderHook((url) => useHook(url), { initialProps: '/a' });
    made[0].accept();
    const end = await inPendingAction(result.current.close);
    rerender('/b');
    made[1].accept();
    made[1].deliver('news');
    const during = result.current;
    await end();
    for (const state of [during, result.current]) {
      expect(state).toMatchObject({ status: 'open', lastMessage: 'news' });
    }
    expect(made).toHaveLength(2);
  });

  it('opens without waiting for the action to end', async () => {
    const made = stub();
    const { result } = renderHook(() => useHook('/a'));
    act(result.current.close);
    const end = await inPendingAction(result.current.open);
    const during = live(made).length;
    await end();
    expect([during, made.length]).toEqual([1, 2]);
  });

  it('disconnects while hidden, and keeps its last message', async () => {
    const made = stub();
    const { result, hide, show } = renderInActivity(() => useHook('/a'));
    made[0].accept();
    made[0].deliver('news');
    await hide();
    expect(live(made)).toEqual([]);
    await show();
    expect(made).toHaveLength(2);
    expect(result.current).toMatchObject({ status: 'connecting', lastMessage: 'news' });
  });

  it('stays closed through hiding, even while the closing action is pending', async () => {
    const made = stub();
    const { result, hide, show } = renderInActivity(() => useHook('/a'));
    const end = await inPendingAction(result.current.close);
    await hide();
    await show();
    await end();
    expect([result.current.status, made.length]).toEqual(['closed', 1]);
  });
});

describe.skipIf(isReact18)('under Activity', () => {
  it.each([false, true])('useWebSocket keeps its queue, StrictMode %s', async (strict) => {
    const sockets = stubWebSocket();
    const { result, hide, show } = renderInActivity(() => useWebSocket('/a'), { strict });
    result.current.send('before');
    await hide();
    result.current.send('during');
    await show();
    sockets.at(-1).accept();
    expect(sockets.flatMap(({ sent }) => sent)).toEqual(['before', 'during']);
  });

  it('useWebSocket notices that the network came back while hidden', async () => {
    const sockets = stubWebSocket();
    const online = vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    const options = { reconnect: { attempts: 1 } };
    const { result, hide, show } = renderInActivity(() => useWebSocket('/a', options));
    sockets[0].drop();
    await advance(1000);
    sockets[1].drop();
    await hide();
    online.mockReturnValue(true);
    await show();
    expect([result.current.status, sockets.length]).toEqual(['reconnecting', 3]);
  });

  it('useEventSource skips a replay, but not new data under an old id', async () => {
    const streams = stubEventSource();
    const seen = [];
    const { hide, show } = renderInActivity(() =>
      useEventSource('/a', { onMessage: (text) => seen.push(text) }),
    );
    for (const data of ['tea', 'tea', 'rice']) {
      const event = new MessageEvent('message', { data, lastEventId: '1' });
      act(() => void streams.at(-1).dispatchEvent(event));
      await hide();
      await show();
    }
    expect(seen).toEqual(['tea', 'rice']);
  });
});

describe.skipIf(isReact18)('useRealtimeFetch', () => {
  const merge = (list, item) => (list.includes(item) ? list : [...list, item]);

  async function setUp() {
    const [requests, sockets] = [stubFetch(), stubWebSocket()];
    const view = renderInActivity((url) => useRealtimeFetch(url, `/live${url}`, { merge }), {
      props: '/a',
    });
    sockets[0].accept();
    await requests.at(-1).respond([1]);
    sockets[0].deliver(2);
    return { ...view, requests, sockets };
  }

  it('follows a new URL during an action', async () => {
    const { result, rerender, requests, sockets } = await setUp();
    const end = await inPendingAction(result.current.refetch);
    await rerender('/b');
    sockets[1].accept();
    sockets[1].deliver(8);
    await requests.at(-1).respond([7]);
    sockets[1].deliver(9);
    const during = result.current.data;
    await end();
    expect(during).toEqual([7, 8, 9]);
    expect(result.current).toMatchObject({ data: [7, 8, 9], loading: false });
    // One for the new URL, and one when its socket opens.
    expect(requests.filter(({ url }) => url === '/b')).toHaveLength(2);
    expect(sockets).toHaveLength(2);
  });

  it('loses no message that arrives during a refetching action', async () => {
    const { result, requests, sockets } = await setUp();
    const end = await inPendingAction(result.current.refetch);
    sockets[0].deliver(3);
    await end();
    expect(result.current.data).toEqual([1, 2, 3]);
    sockets[0].deliver(4);
    await requests.at(-1).respond([1, 2, 3]);
    expect(result.current.data).toEqual([1, 2, 3, 4]);
  });

  it('replays a message that overtakes a request made inside an action', async () => {
    const { result, requests, sockets } = await setUp();
    const before = requests.length;
    const end = await inPendingAction(result.current.refetch);
    // A response has what the server knew when the request left.
    const answer = requests.length > before ? [1, 2] : [1, 2, 3];
    sockets[0].deliver(3);
    await end();
    await requests.at(-1).respond(answer);
    expect(result.current.data).toEqual([1, 2, 3]);
  });

  it('keeps merged data while hidden, and catches up when shown', async () => {
    const { result, hide, show, requests, sockets } = await setUp();
    await hide();
    await show();
    expect(result.current.data).toEqual([1, 2]);
    sockets[1].accept();
    expect(result.current).toMatchObject({ data: [1, 2], loading: true });
    await requests.at(-1).respond([1, 2, 3]);
    expect(result.current.data).toEqual([1, 2, 3]);
  });
});
