import { act, renderHook } from '@testing-library/react';
import { startTransition, version } from 'react';
import { describe, expect, it } from 'vitest';
import { useKeyedState } from '@/hooks/keyedState';
import { deferred } from '@/hooks/network.fake';

describe.skipIf(version.startsWith('18'))('useKeyedState, with an update held in an action', () => {
  async function setUp() {
    const view = renderHook((key) => useKeyedState([key], () => ({ id: Symbol(), log: key })), {
      initialProps: 'a',
    });
    const add = (text) => view.result.current[1]((state) => ({ ...state, log: state.log + text }));
    const action = deferred<void>();
    await act(async () =>
      startTransition(() => {
        add('-held');
        return action.promise;
      }),
    );
    return { ...view, add, action };
  }

  it('starts afresh once for new deps, and drops the held update', async () => {
    const { result, rerender, add, action } = await setUp();
    rerender('b');
    const { id } = result.current[0];
    act(() => add('-new'));
    rerender('b');
    const during = result.current[0];
    await action.resolve();
    expect(during).toEqual({ id, log: 'b-new' });
    expect(result.current[0]).toEqual({ id, log: 'b-new' });
  });

  it('applies it in order when the deps stay', async () => {
    const { result, add, action } = await setUp();
    act(() => add('-new'));
    await action.resolve();
    expect(result.current[0].log).toBe('a-held-new');
  });
});
