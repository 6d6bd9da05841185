import { useMemo, useRef, useState, type SetStateAction } from 'react';
import type { FormErrors } from './formValidation';
import { sameData } from './sameData';
import { useLatest } from './useLatest';
import { useObjectState } from './useObjectState';

export type FieldName<Values> = keyof Values & string;
export type FormTouched<Values> = Partial<Record<keyof Values, boolean>>;

interface Notes<Values> {
  touched: FormTouched<Values>;
  /** Errors from `setError`. Each lasts until its field changes. */
  reported: FormErrors<Values>;
  /** What a check on demand found. It lasts until any field changes. */
  checked: { errors?: FormErrors<Values> } | undefined;
}

interface FormStore<Values> {
  /** The values as last set, even if React has yet to render them. */
  read: () => Values;
  setValue: <Name extends FieldName<Values>>(
    name: Name,
    next: SetStateAction<Values[Name]>,
  ) => void;
  setError: (name: FieldName<Values> | 'root', message: string) => void;
  touch: (names: readonly string[]) => void;
  note: (changes: Partial<Notes<Values>>) => void;
  reset: () => void;
}

/** A form's values, and what is known about each of them. */
export function useFormStore<Values extends object>(
  initialValues: Values,
): [state: Notes<Values> & { values: Values }, store: FormStore<Values>] {
  const [values, setValues] = useState(initialValues);
  const [notes, note, clearNotes] = useObjectState<Notes<Values>>({
    touched: {},
    reported: {},
    checked: undefined,
  });
  const initial = useLatest(initialValues);
  // So that setting a value and submitting, in one event, submits that value.
  const current = useRef(initialValues);

  const store = useMemo((): FormStore<Values> => {
    const write = (next: Values): void => {
      current.current = next;
      setValues(next);
    };
    return {
      note,
      read: () => current.current,
      setValue(name, next) {
        const before = current.current[name];
        const value = next instanceof Function ? next(before) : next;
        const changed = !sameData(value, before);
        write({ ...current.current, [name]: value });
        if (!changed) return;
        note(({ reported }) => {
          const kept = { ...reported };
          delete kept[name];
          delete kept.root;
          return { reported: kept, checked: undefined };
        });
      },
      setError: (name, message) =>
        note(({ reported, touched }) => ({
          reported: { ...reported, [name]: message },
          touched: name === 'root' ? touched : { ...touched, [name]: true },
        })),
      touch: (names) =>
        note(({ touched }) => ({
          touched: {
            ...touched,
            ...Object.fromEntries(names.map((name) => [name, true])),
          },
        })),
      reset() {
        write(initial.current);
        clearNotes();
      },
    };
  }, [initial, note, clearNotes]);

  return [{ ...notes, values }, store];
}
