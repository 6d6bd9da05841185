import {
  useCallback,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type SetStateAction,
} from 'react';
import {
  orInitial,
  readField,
  valueProps,
  type FieldChangeHandler,
  type FieldElement,
  type FieldValue,
  type ValueProps,
} from './field';
import {
  fileInputProps,
  type FileInputProps,
  type FileValue,
} from './fileInput';
import { useLatest } from './useLatest';

export interface UseInputResult<T> {
  /** The current value. An empty number field gives `NaN`. */
  value: T;
  /** Spread these on an `input`, `select` or `textarea`. */
  props: ValueProps<T> & { onChange: FieldChangeHandler };
  /** Spread these on an `input` to choose a file, or several if the value is a list. */
  fileProps: FileInputProps;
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
 * @param initial A string for text, a number for a number or range, a boolean for a checkbox, an array of strings for a multiple select, `null` for a file, or `[]` for several files.
 *
 * @example
 * const guests = useInput(2);
 * <input type="number" {...guests.props} />;
 */
export function useInput<T>(
  initial: T & (FieldValue | Exclude<FileValue, undefined>),
): UseInputResult<Widened<T>> {
  const start = initial as Widened<T>;
  const [value, set] = useState(start);
  const latest = useLatest(start);

  // React resets a form after its action. It keeps a text field's default in
  // step with the value, but a checkbox or select would jump back.
  const control = useRef<FieldElement>(null);
  useInsertionEffect(() => {
    if (control.current) keepAsDefault(control.current);
  }, [value]);

  const onChange: FieldChangeHandler = useCallback(
    ({ target }) => {
      control.current = target;
      set(orInitial(readField(target, latest.current), latest.current));
    },
    [latest],
  );
  const reset = useCallback(() => set(latest.current), [latest]);
  const file = useMemo(() => fileInputProps(value), [value]);

  return {
    value,
    props: { ...valueProps(value), onChange },
    fileProps: { ...file, onChange },
    dirty: !sameValue(value, initial),
    set,
    reset,
  };
}

function keepAsDefault(control: FieldElement): void {
  if (control instanceof HTMLSelectElement) {
    const chosen = new Set(control.selectedOptions);
    for (const option of control.options)
      option.defaultSelected = chosen.has(option);
  } else if (control instanceof HTMLInputElement) {
    control.defaultChecked = control.checked;
  }
}

/** An inline list is new on every render, so compare what it holds. */
function sameValue(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((choice, i) => choice === b[i]);
}
