import { useMemo, useSyncExternalStore } from 'react';
import type { NameOf, ValueAt } from './fieldPath';
import { formStores } from './formState';
import { editRows, rowKeys } from './formRows';
import type { UseFormResult } from './useForm';
import { useLatest } from './useLatest';

export interface FieldArrayRow<Name extends string> {
  /** Stays with the row when it moves. Use it as the React `key`. */
  key: string;
  /** The row's path, such as `items.0`. */
  name: `${Name}.${number}`;
}

export interface UseFieldArrayResult<Row, Name extends string = string> {
  /** A key and a path for each row, in order. */
  rows: readonly FieldArrayRow<Name>[];
  /** Adds a row at the end. */
  append: (row: Row) => void;
  /** Adds a row so that it has this index, or at the nearest end. */
  insert: (index: number, row: Row) => void;
  /** Removes the row at this index, if there is one. */
  remove: (index: number) => void;
  /** Moves a row to another index. Does nothing unless both are in the list. */
  move: (from: number, to: number) => void;
}

type List = readonly unknown[] | null | undefined;

type RowOf<T> = T extends readonly (infer Row)[] ? Row : never;

/**
 * Adds, removes and moves the rows of a list in a form. Each row takes its
 * key, its errors and its touched fields with it.
 *
 * @param form What `useForm` returned.
 * @param name The name or path of the list in the form's values.
 *
 * @example
 * const { rows, append } = useFieldArray(form, 'guests');
 * rows.map(({ key, name }) => <input key={key} {...form.field(`${name}.email`)} />);
 */
export function useFieldArray<Values, Name extends NameOf<Values, List>>(
  form: Pick<UseFormResult<Values>, 'values' | 'setValue'>,
  name: Name,
): UseFieldArrayResult<RowOf<ValueAt<Values, Name>>, Name> {
  const store = formStores.get(form.setValue);
  if (!store) throw new Error('useFieldArray needs the result of useForm.');

  // As one string, which stays equal for as long as the keys do.
  const read = (): string => rowKeys(store, name).join();
  const keys = useSyncExternalStore(store.subscribe, read, read);
  const rows = useMemo(
    () =>
      (keys ? keys.split(',') : []).map((key, index): FieldArrayRow<Name> => ({
        key,
        name: `${name}.${index}`,
      })),
    [keys, name],
  );

  const latestName = useLatest(name);
  const actions = useMemo(() => {
    const edit = (change: (order: number[]) => void, added?: unknown): void =>
      editRows(store, latestName.current, change, added);

    const insert = (index: number, row: unknown): void =>
      edit((order) => order.splice(Math.max(index, 0), 0, -1), row);

    return {
      insert,
      append: (row: unknown) => insert(Infinity, row),
      remove: (index: number) =>
        edit((order) => index in order && order.splice(index, 1)),
      move: (from: number, to: number) =>
        edit((order) => {
          if (!(from in order && to in order)) return;
          order.splice(to, 0, ...order.splice(from, 1));
        }),
    };
  }, [store, latestName]);

  return { rows, ...actions };
}
