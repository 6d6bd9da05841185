import {
  useEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type SetStateAction,
} from 'react';
import {
  storageError,
  type StorageStore,
  type StoredText,
} from './storageStore';
import { useLatest } from './useLatest';

export interface StorageOptions<T> {
  /** Turns a value into the text to store. @defaultValue JSON.stringify */
  serialize?: (value: T) => string;
  /** Turns text into a value. Throw to reject it. @defaultValue JSON.parse */
  deserialize?: (text: string) => T;
  /** Told when reading or saving fails. @defaultValue console.warn */
  onError?: (error: Error) => void;
}

interface Entry<T> {
  key: string;
  text: StoredText;
  value: T;
  error?: Error;
}

/** The state behind `useLocalStorage` and `useSessionStorage`. */
export function useStoredState<T>(
  store: StorageStore,
  key: string,
  initial: T | (() => T),
  options: StorageOptions<T>,
): [T, (next: SetStateAction<T>) => void, () => void] {
  const {
    serialize = JSON.stringify,
    deserialize = JSON.parse,
    onError = console.warn,
  } = options;

  // The snapshot is the text: parsing would give a new object on every read.
  const text = useSyncExternalStore(
    store.subscribe,
    () => store.read(key),
    () => null,
  );

  function parse(text: StoredText): Entry<T> {
    let error = text instanceof Error ? text : undefined;
    try {
      if (typeof text === 'string') {
        return { key, text, value: deserialize(text) };
      }
    } catch (cause) {
      error = storageError(`Could not parse the stored "${key}"`, cause);
    }
    const value =
      typeof initial === 'function' ? (initial as () => T)() : initial;
    return { key, text, value, error };
  }

  // Parse only when the key or its text changes, so that the value keeps its
  // identity even though `initial` and `deserialize` are written inline.
  const [parsed, setParsed] = useState(() => parse(text));
  const entry =
    parsed.key === key && parsed.text === text ? parsed : parse(text);
  if (entry !== parsed) setParsed(entry);

  const latest = useLatest({ entry, parse, serialize, onError });

  const reported = useRef<Error | undefined>(undefined);
  useEffect(() => {
    if (!entry.error || entry.error === reported.current) return;
    reported.current = entry.error;
    latest.current.onError(entry.error);
  }, [entry.error, latest]);

  const { set, remove } = useMemo(() => {
    function write(text: string | null): void {
      const error = store.write(latest.current.entry.key, text);
      if (error) latest.current.onError(error);
    }

    function current(): T {
      // An earlier call, or another tab, may have written since this render.
      const { entry, parse } = latest.current;
      const text = store.read(entry.key);
      return (text === entry.text ? entry : parse(text)).value;
    }

    function set(next: SetStateAction<T>): void {
      const { entry, serialize, onError } = latest.current;
      const value =
        typeof next === 'function'
          ? (next as (value: T) => T)(current())
          : next;
      let text: string | undefined;
      try {
        text = serialize(value);
      } catch (cause) {
        return onError(
          storageError(`Could not serialize "${entry.key}"`, cause),
        );
      }
      // JSON has no text for `undefined`, so setting it removes the key.
      write(text ?? null);
    }

    return { set, remove: () => write(null) };
  }, [store, latest]);

  return [entry.value, set, remove];
}
