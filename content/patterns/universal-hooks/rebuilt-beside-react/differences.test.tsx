import { act, renderHook } from '@testing-library/react';
import { startTransition, StrictMode, use, useEffect, useState } from 'react';
import { expect, it, vi } from 'vitest';
import { original, rebuilt } from './kits';

it('a suspended transition empties only the rebuilt memo', async () => {
  async function countCommittedObjects({ useMemo }) {
    const never = new Promise(() => {});
    const committed = new Set();
    const { result } = renderHook(() => {
      const [id, setId] = useState(1);
      const [, setText] = useState('');
      const value = useMemo(() => ({ id }), [id]);
      useEffect(() => void committed.add(value));
      if (id === 2) use(never);
      return { setId, setText };
    });
    await act(async () => startTransition(() => result.current.setId(2)));
    await act(async () => result.current.setText('still on id 1'));
    return committed.size;
  }

  expect(await countCommittedObjects(original)).toBe(1);
  expect(await countCommittedObjects(rebuilt)).toBe(2);
});

it('the rebuilt reducer can miss a change made in the same event', () => {
  function dispatchThenChangeStep({ useReducer }) {
    const { result } = renderHook(() => {
      const [step, setStep] = useState(1);
      const [count, dispatch] = useReducer((n) => n + step, 0);
      return { count, dispatch, setStep };
    });
    act(() => {
      result.current.dispatch();
      result.current.setStep(10);
    });
    return result.current.count;
  }

  expect(dispatchThenChangeStep(original)).toBe(10);
  expect(dispatchThenChangeStep(rebuilt)).toBe(1);
});

it("StrictMode repeats only the calculation of React's memo", () => {
  function countCalculations({ useMemo }) {
    const compute = vi.fn();
    const { rerender } = renderHook((n) => useMemo(compute, [n]), {
      initialProps: 1,
      wrapper: StrictMode,
    });
    compute.mockClear();
    rerender(2);
    return compute.mock.calls.length;
  }

  expect(countCalculations(original)).toBe(2);
  expect(countCalculations(rebuilt)).toBe(1);
});
