import { useMemo, useReducer, type SetStateAction } from 'react';

export interface UseUndoableOptions {
  /** How many steps back to remember. @defaultValue 100 */
  limit?: number;
}

export interface UndoControls<T> {
  /** Goes back one step, if there is one. */
  undo: () => void;
  /** Takes back the last `undo`, if nothing was set since. */
  redo: () => void;
  /** Starts again from `value` with no history, as after opening another file. */
  reset: (value: T) => void;
  /** Whether there is a step to undo. */
  canUndo: boolean;
  /** Whether there is a step to redo. */
  canRedo: boolean;
}

export type UseUndoableResult<T> = [
  value: T,
  set: (next: SetStateAction<T>) => void,
  controls: UndoControls<T>,
];

/**
 * Keeps state like `useState`, and remembers earlier values for undo and redo.
 *
 * @param initial The value to start from, or a function that makes it.
 * @param options How much history to keep.
 * @returns The value, a setter that records a step, and the history's controls.
 *
 * @example
 * const [title, setTitle, { undo, canUndo }] = useUndoable('Untitled');
 */
export function useUndoable<T>(
  initial: T | (() => T),
  options: UseUndoableOptions = {},
): UseUndoableResult<T> {
  const { limit = 100 } = options;
  if (!(limit >= 0)) {
    throw new RangeError(`useUndoable: limit must be 0 or more, not ${limit}.`);
  }

  // Trimmed before an action too, since `limit` may have just been lowered.
  const [history, dispatch] = useReducer(
    (current: History<T>, action: Action<T>) =>
      trim(reduce(trim(current, limit), action), limit),
    initial,
    (value) =>
      startAt(typeof value === 'function' ? (value as () => T)() : value),
  );

  const { set, ...actions } = useMemo(
    () => ({
      set: (next: SetStateAction<T>) => dispatch({ type: 'set', next }),
      undo: () => dispatch({ type: 'undo' }),
      redo: () => dispatch({ type: 'redo' }),
      reset: (value: T) => dispatch({ type: 'reset', value }),
    }),
    [],
  );

  const { past, present, future } = trim(history, limit);
  const canUndo = past.length > 0;
  const canRedo = future.length > 0;
  return [present, set, { ...actions, canUndo, canRedo }];
}

/** Both lists hold the nearest step first. */
interface History<T> {
  past: T[];
  present: T;
  future: T[];
}

type Action<T> =
  | { type: 'set'; next: SetStateAction<T> }
  | { type: 'reset'; value: T }
  | { type: 'undo' | 'redo' };

function reduce<T>(history: History<T>, action: Action<T>): History<T> {
  const { past, present, future } = history;
  switch (action.type) {
    case 'set': {
      const { next } = action;
      const value =
        typeof next === 'function' ? (next as (from: T) => T)(present) : next;
      // A step that changes nothing would make Undo look broken.
      if (Object.is(value, present)) return history;
      return { past: [present, ...past], present: value, future: [] };
    }
    case 'undo':
      if (past.length === 0) return history;
      return {
        past: past.slice(1),
        present: past[0] as T,
        future: [present, ...future],
      };
    case 'redo':
      if (future.length === 0) return history;
      return {
        past: [present, ...past],
        present: future[0] as T,
        future: future.slice(1),
      };
    case 'reset':
      return startAt(action.value);
  }
}

function startAt<T>(present: T): History<T> {
  return { past: [], present, future: [] };
}

function trim<T>(history: History<T>, limit: number): History<T> {
  if (history.past.length <= limit) return history;
  return { ...history, past: history.past.slice(0, limit) };
}
