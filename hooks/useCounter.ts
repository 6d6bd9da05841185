import {
  useEffect,
  useMemo,
  useReducer,
  useRef,
  type SetStateAction,
} from 'react';
import { useLatest } from './useLatest';

export interface UseCounterOptions {
  /** The lowest count allowed. @defaultValue -Infinity */
  min?: number;
  /** The highest count allowed. @defaultValue Infinity */
  max?: number;
  /** How far `increment` and `decrement` move. @defaultValue 1 */
  step?: number;
}

export interface UseCounterResult {
  /** The current count, always between `min` and `max`. */
  count: number;
  /** Adds one step. */
  increment: () => void;
  /** Takes one step away. */
  decrement: () => void;
  /** Sets the count, from a number or an updater. Ignores `NaN`. */
  set: (next: SetStateAction<number>) => void;
  /** Goes back to the latest `initial`. */
  reset: () => void;
}

/**
 * Keeps a number that moves in steps and stays within limits.
 *
 * @param initial The count to start from, and to reset to.
 * @param options The limits and the step. They may change between renders.
 *
 * @example
 * const { count, increment } = useCounter(1, { min: 1, max: 6 });
 */
export function useCounter(
  initial: number = 0,
  options: UseCounterOptions = {},
): UseCounterResult {
  const { min = -Infinity, max = Infinity, step = 1 } = options;
  const start = Number.isNaN(initial) ? 0 : initial;

  // React runs a reducer while rendering, so it sees limits that changed in
  // the same event as the action.
  const [stored, set] = useReducer(
    (current: number, next: SetStateAction<number>) => {
      const wanted = typeof next === 'function' ? next(current) : next;
      return Number.isNaN(wanted) ? current : clamp(wanted, min, max);
    },
    start,
  );

  // The limits may have moved since the last update. Correcting the state
  // during render means that no out-of-range count is ever painted.
  const count = clamp(stored, min, max);
  if (!Object.is(count, stored)) set(count);

  // React forgets that correction if an action is waiting in a transition.
  // It never forgets an update from an effect.
  const committed = useRef(count);
  useEffect(() => {
    const before = committed.current;
    committed.current = count;
    if (clamp(before, min, max) !== before) set((n) => clamp(n, min, max));
  }, [count, min, max]);

  const latest = useLatest({ start, step });

  const actions = useMemo(() => {
    const move = (direction: 1 | -1): void => {
      const { step } = latest.current;
      set((current) => add(current, direction * step));
    };
    return {
      increment: () => move(1),
      decrement: () => move(-1),
      reset: () => set(latest.current.start),
    };
  }, [latest, set]);

  return { count, set, ...actions };
}

/** When the limits cross, `max` wins: never promise more than there is. */
function clamp(value: number, min: number, max: number): number {
  // Not Math.max and Math.min: one NaN limit would make the count NaN for good.
  const raised = value < min ? min : value;
  return raised > max ? max : raised;
}

/** Adds without binary rounding noise: 0.1 + 0.2 gives 0.3. */
function add(a: number, b: number): number {
  const sum = a + b;
  if (Number.isInteger(sum)) return sum;
  const magnitude = Math.ceil(Math.log10(Math.abs(a) + Math.abs(b)));
  return Number(sum.toFixed(Math.min(Math.max(15 - magnitude, 0), 100)));
}
