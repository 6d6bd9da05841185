import { getAt, isWithin } from './fieldPath';
import { renamed, type FormStore, type Rename } from './formState';

/** A list's keys after its last edit, and how many edits there have been. */
interface Edited {
  keys: readonly string[];
  edit: number;
}

const editedLists = new WeakMap<FormStore, Map<string, Edited>>();

function rowsOf(store: FormStore, list: string): readonly unknown[] {
  const rows = getAt(store.get().values, list);
  return Array.isArray(rows) ? rows : [];
}

/** A key for each row. One that no edit has seen gets a key from its index. */
export function rowKeys(store: FormStore, list: string): string[] {
  const { keys = [], edit = 0 } = editedLists.get(store)?.get(list) ?? {};
  return Array.from(rowsOf(store, list), (_, i) => keys[i] ?? `${edit}:${i}`);
}

/**
 * Rearranges a list. `change` edits the rows' indexes in place, and puts -1
 * where `added` should go.
 */
export function editRows(
  store: FormStore,
  list: string,
  change: (order: number[]) => void,
  added: unknown,
): void {
  const { values } = store.get();
  const rows = rowsOf(store, list);
  const order = [...rows.keys()];
  change(order);
  if (order.length === rows.length && order.every((from, to) => from === to)) {
    return;
  }

  const moved = new Map(order.map((from, to) => [String(from), to]));
  const rename: Rename = (name) => {
    if (name === list || !isWithin(values, name, list)) return name;
    const [from = '', ...rest] = name.slice(list.length + 1).split('.');
    const to = moved.get(from);
    return to === undefined ? undefined : [list, to, ...rest].join('.');
  };

  const before = rowKeys(store, list);
  const edit = (editedLists.get(store)?.get(list)?.edit ?? 0) + 1;
  const keys = order.map((from) => before[from] ?? `${edit}:new`);
  // The lists inside these rows move too.
  const lists = new Map(renamed(editedLists.get(store) ?? [], rename));
  editedLists.set(store, lists.set(list, { keys, edit }));

  const next = order.map((from) => (from < 0 ? added : rows[from]));
  store.write(list, next, rename);
}
