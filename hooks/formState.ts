import { useMemo, useState } from 'react';
import { useEffectBeforePaint } from './beforePaint';
import { getAt, setAt, type NestedPath } from './fieldPath';
import { sameData } from './sameData';
import { createUrgentStore, useUrgentStore } from './urgentStore';
import { useLatest } from './useLatest';

export type FormTouched<Values> = Partial<
  Record<keyof Values | NestedPath<Values>, boolean>
>;

export type ByName<T> = Readonly<Record<string, T>>;

/** A field's name after rows have moved. Nothing if its row is gone. */
export type Rename = (name: string) => string | undefined;

export interface FormState {
  values: object;
  touched: ByName<boolean>;
  /** What validation last found. */
  found: ByName<string>;
  /** Errors from `setError`. Each lasts until its field changes. */
  reported: ByName<string>;
  /** What validation last looked at, and how that went. */
  verdict?: {
    values: object;
    deps: readonly unknown[];
    pending: boolean;
    error: Error | undefined;
  };
  /** What `reset` was given, and the `initialValues` that it replaced. */
  saved?: { values: object; replaced: object };
}

export interface FormStore {
  get: () => FormState;
  subscribe: (listener: () => void) => () => void;
  patch: (changes: Partial<FormState>) => void;
  /** The values that count as unchanged. */
  baseline: () => object;
  /** Sets a field. If that moves rows, `rename` says where their fields go. */
  write: (name: string, value: unknown, rename?: Rename) => void;
  /** Told when rows move, for those who keep their own notes by name. */
  followers: Set<(rename: Rename) => void>;
  /** Sets a field from a value or an updater. */
  setValue: (name: string, next: unknown) => void;
  setError: (name: string, message: string) => void;
  touch: (names: readonly string[]) => void;
  reset: (values?: object) => void;
}

/** Each form's store, under its `setValue`, for useFieldArray to find. */
export const formStores = new WeakMap<object, FormStore>();

export function renamed<T>(
  entries: Iterable<[string, T]>,
  rename: Rename,
): [string, T][] {
  return [...entries].flatMap(([name, note]) => {
    const to = rename(name);
    return to === undefined ? [] : [[to, note]];
  });
}

/** `root` means the whole form, unless a field has that name. */
function isRoot(values: object, name: string): boolean {
  return name === 'root' && !Object.hasOwn(values, name);
}

function baselineOf({ saved }: FormState, initialValues: object): object {
  return saved && sameData(saved.replaced, initialValues)
    ? saved.values
    : initialValues;
}

function createFormStore(
  values: object,
  initial: { readonly current: object },
): FormStore {
  const { get, set, subscribe } = createUrgentStore<FormState>({
    values,
    touched: {},
    found: {},
    reported: {},
  });
  const patch: FormStore['patch'] = (changes) => set({ ...get(), ...changes });
  const baseline = (): object => baselineOf(get(), initial.current);
  const followers: FormStore['followers'] = new Set();

  function write(name: string, value: unknown, rename?: Rename): void {
    const before = get();
    const values = setAt(before.values, name, value);
    const carry = <T>(notes: ByName<T>, to?: Rename): ByName<T> => {
      if (!to) return notes;
      const next = Object.fromEntries(renamed(Object.entries(notes), to));
      return sameData(next, notes) ? notes : next;
    };
    const ifUnchanged: Rename = (from) => {
      const to = rename ? rename(from) : from;
      const same = isRoot(values, from)
        ? sameData(before.values, values)
        : to !== undefined &&
          sameData(getAt(before.values, from), getAt(values, to));
      return same ? to : undefined;
    };
    if (rename) followers.forEach((follow) => follow(rename));
    patch({
      values,
      touched: carry(before.touched, rename),
      found: carry(before.found, rename),
      reported: carry(before.reported, ifUnchanged),
    });
  }

  function touch(names: readonly string[]): void {
    const { touched } = get();
    if (names.every((name) => touched[name] === true)) return;
    const added = Object.fromEntries(names.map((name) => [name, true]));
    patch({ touched: { ...touched, ...added } });
  }

  function setError(name: string, message: string): void {
    patch({ reported: { ...get().reported, [name]: message } });
    if (!isRoot(get().values, name)) touch([name]);
  }

  function reset(values?: object): void {
    if (values) patch({ saved: { values, replaced: initial.current } });
    patch({ values: baseline(), touched: {}, reported: {} });
  }

  function setValue(name: string, next: unknown): void {
    const before = getAt(get().values, name);
    write(name, typeof next === 'function' ? next(before) : next);
  }

  const store = {
    get,
    subscribe,
    patch,
    baseline,
    write,
    followers,
    setValue,
    setError,
    touch,
    reset,
  };
  formStores.set(setValue, store);
  return store;
}

/** A form's values, and what is known about each of them. */
export function useFormStore(
  initialValues: object,
): [state: FormState, store: FormStore, dirty: boolean] {
  const initial = useLatest(initialValues);
  const [store] = useState(() => createFormStore(initialValues, initial));
  const state = useUrgentStore(store);
  const { values, saved } = state;
  const baseline = baselineOf(state, initialValues);

  // New `initialValues` replace for good the values that `reset` was given.
  const outdated = saved !== undefined && saved.values !== baseline;
  useEffectBeforePaint(() => {
    if (outdated) store.patch({ saved: undefined });
  }, [outdated, store]);

  const dirty = useMemo(() => !sameData(values, baseline), [values, baseline]);
  return [state, store, dirty];
}
