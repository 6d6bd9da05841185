import { useCallback, useState, type SetStateAction } from 'react';
import {
  orInitial,
  readField,
  valueProps,
  type FieldChangeHandler,
  type FieldValue,
  type ValueProps,
} from './field';
import { useLatest } from './useLatest';

export interface UseInputResult<T> {
  /** The current value. An empty number field gives `NaN`. */
  value: T;
  /** Spread these on an `input`, `select` or `textarea`. */
  props: ValueProps<T> & { onChange: FieldChangeHandler };
  /** Whether the value differs from the latest `initial`. */
  dirty: boolean;
  /** Sets the value, from a value or an updater. */
  set: (next: SetStateAction<T>) => void;
  /** Goes back to the latest `initial`. */
  reset: () => void;
}

/** `useInput(false)` may hold `true` as well. */
type Widened<T> = T extends boolean ? boolean : T;

/**
 * Keeps the value of one form control, in the type that you started it with.
 *
 * @param initial A string for text, a number for a number or range, a boolean for a checkbox, or an array of strings for a multiple select.
 *
 * @example
 * const guests = useInput(2);
 * <input type="number" {...guests.props} />;
 */
export function useInput<T>(
  initial: T & FieldValue,
): UseInputResult<Widened<T>> {
  const start = initial as Widened<T>;
  const [value, set] = useState(start);
  const latest = useLatest(start);

  const onChange: FieldChangeHandler = useCallback(
    ({ target }) =>
      set(orInitial(readField(target, latest.current), latest.current)),
    [latest],
  );
  const reset = useCallback(() => set(latest.current), [latest]);

  return {
    value,
    props: { ...valueProps(value), onChange },
    dirty: !sameValue(value, initial),
    set,
    reset,
  };
}

/** An inline list is new on every render, so compare what it holds. */
function sameValue(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((choice, i) => choice === b[i]);
}
