import { act, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useValidator } from './useValidator';

const required = (text: string) => !text && 'Required';

/** A rule that waits until the test answers for a value. */
function slowRule() {
  const asked = new Map<
    string,
    { signal: AbortSignal; resolve: (message?: string) => void }
  >();
  return {
    asked,
    rule: (text: string, { signal }: { signal: AbortSignal }) =>
      new Promise<string | undefined>((resolve) =>
        asked.set(text, { signal, resolve }),
      ),
    answer: (text: string, message?: string) =>
      act(async () => asked.get(text)!.resolve(message)),
  };
}

describe('useValidator', () => {
  it('stops at the first objection, with no waiting for plain rules', () => {
    const short = vi.fn((text: string) => text.length < 3 && 'Short');
    const { result, rerender } = renderHook(
      (text) => useValidator(text, [required, short]),
      { initialProps: '', wrapper: StrictMode },
    );
    expect(result.current).toMatchObject({
      message: 'Required',
      valid: false,
      validating: false,
    });
    expect(short).not.toHaveBeenCalled();
    rerender('abc');
    expect(result.current).toMatchObject({ message: undefined, valid: true });
  });

  it('never calls a value valid on the strength of an older one', async () => {
    const { rule, answer } = slowRule();
    const valid: string[] = [];
    const { result, rerender } = renderHook(
      (text) => {
        const check = useValidator(text, [rule]);
        if (check.valid) valid.push(text);
        return check;
      },
      { initialProps: 'a' },
    );
    await answer('a');
    rerender('ab');
    expect(result.current.validating).toBe(true);
    expect(valid).toEqual(['a']);
  });

  it('aborts the older check and ignores its late answer', async () => {
    const { rule, answer, asked } = slowRule();
    const { result, rerender } = renderHook(
      (text) => useValidator(text, [rule]),
      { initialProps: 'a' },
    );
    rerender('ab');
    expect(asked.get('a')?.signal.aborted).toBe(true);
    await answer('ab');
    await answer('a', 'Taken');
    expect(result.current.valid).toBe(true);
  });

  it('runs no further rule after unmount', async () => {
    const { rule, answer } = slowRule();
    const after = vi.fn();
    renderHook(() => useValidator('a', [rule, after])).unmount();
    await answer('a');
    expect(after).not.toHaveBeenCalled();
  });

  it('runs again for new deps, but not for inline copies', () => {
    const runs = vi.fn();
    const { result, rerender } = renderHook(
      (max) =>
        useValidator(
          { tags: new Set(['a', 'b']), on: new Date(0) },
          [runs, ({ tags }) => tags.size > max && 'Too many'],
          { deps: [max] },
        ),
      { initialProps: 2 },
    );
    rerender(2);
    expect(runs).toHaveBeenCalledTimes(1);
    rerender(1);
    expect(result.current.message).toBe('Too many');
  });

  it.each([true, false])(
    'with keepPrevious %s, holds or drops the message',
    (keepPrevious) => {
      const { rule } = slowRule();
      const { result, rerender } = renderHook(
        (text) => useValidator(text, [required, rule], { keepPrevious }),
        { initialProps: '' },
      );
      rerender('a');
      expect(result.current.message).toBe(
        keepPrevious ? 'Required' : undefined,
      );
    },
  );

  it('reports a rule that throws or rejects, and is not valid', async () => {
    const rejects = renderHook(() =>
      useValidator('a', [() => Promise.reject('Down')]),
    );
    const throws = renderHook(() =>
      useValidator('{', [(text) => JSON.parse(text)]),
    );
    await act(async () => {});
    expect(rejects.result.current.error?.message).toBe('Down');
    expect(throws.result.current.error).toBeInstanceOf(SyntaxError);
    expect(throws.result.current).toMatchObject({
      valid: false,
      validating: false,
    });
  });

  it('passes when there are no rules', () => {
    expect(renderHook(() => useValidator('', [])).result.current.valid).toBe(
      true,
    );
  });
});
