import { useMemo } from 'react';
import type { ByName, FormState } from './formState';

const INHERITED = Object.getOwnPropertyNames(Object.prototype);

/** So that `errors.constructor` is `undefined` for a valid field of that name. */
function hideInherited<T>(notes: ByName<T>, names: string): ByName<T> {
  for (const name of names.split(' ')) {
    if (name && !Object.hasOwn(notes, name)) {
      Object.defineProperty(notes, name, { value: undefined });
    }
  }
  return notes;
}

/** The form's `errors` and `touched`, as its user sees them. */
export function useNotes(
  state: FormState,
): [errors: ByName<string>, touched: ByName<boolean>] {
  const { values, found, reported, touched } = state;
  // One string, which stays equal while the values change.
  const clashes = INHERITED.filter((name) => Object.hasOwn(values, name)).join(
    ' ',
  );
  return [
    useMemo(
      () => hideInherited({ ...found, ...reported }, clashes),
      [found, reported, clashes],
    ),
    useMemo(() => hideInherited({ ...touched }, clashes), [touched, clashes]),
  ];
}
