import {
  orInitial,
  readChoice,
  readField,
  type FieldChangeHandler,
} from './field';
import { getAt } from './fieldPath';
import { fileInputProps, type FileInputProps } from './fileInput';
import type { FormStore } from './formState';

export interface Handlers {
  onBlur: () => void;
  onValue: (value: unknown) => void;
  onEvent: FieldChangeHandler;
  onChoice: (choice: unknown) => FieldChangeHandler;
  file: (value: unknown) => Omit<FileInputProps, 'onChange'>;
}

export interface Bindings {
  /** A field's handlers. They keep their identity, so `memo` can skip its control. */
  of: (name: string) => Handlers;
  /** The names that have been given to a control. */
  names: () => string[];
}

/** Calls `make` again only for an argument that it has not just seen. */
function remember<T>(
  make: (given: unknown) => T,
  slot: (given: unknown) => string,
): (given: unknown) => T {
  let made: Map<string, [unknown, T]> | undefined;
  return (given) => {
    let last = (made ??= new Map<string, [unknown, T]>()).get(slot(given));
    if (!last || !Object.is(last[0], given)) {
      made.set(slot(given), (last = [given, make(given)]));
    }
    return last[1];
  };
}

export function createBindings(
  store: FormStore,
  validate: () => void,
): Bindings {
  const all = new Map<string, Handlers>();

  function create(name: string): Handlers {
    const onValue = (value: unknown): void => {
      store.write(name, value);
      validate();
    };
    /** What a cleared number becomes: `null` or `undefined` if it was that before. */
    let noNumber: unknown = NaN;
    const onChange =
      (choice?: unknown): FieldChangeHandler =>
      ({ target }) => {
        const current = getAt(store.get().values, name);
        if (current === null || current === undefined) noNumber = current;
        const next =
          choice === undefined
            ? readField(target, current)
            : readChoice(target, current, choice);
        const initial = getAt(store.baseline(), name);
        onValue(Number.isNaN(next) ? noNumber : orInitial(next, initial));
      };
    return {
      onBlur: () => store.touch([name]),
      onValue,
      onEvent: onChange(),
      onChoice: remember(onChange, String),
      file: remember(fileInputProps, () => name),
    };
  }

  return {
    of(name) {
      let handlers = all.get(name);
      if (!handlers) all.set(name, (handlers = create(name)));
      return handlers;
    },
    names: () => [...all.keys()],
  };
}
