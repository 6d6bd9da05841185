import { useInsertionEffect, useMemo, useRef, useState } from 'react';
import { andThen, type MaybePromise } from './maybeAsync';
import { useSingleTask } from './singleTask';
import { useLatest } from './useLatest';

/** Returns, or resolves to, whether the step may be left behind. */
export type StepGuard = (signal: AbortSignal) => MaybePromise<boolean>;

export interface UseStepsOptions<Step extends string> {
  /** The step to start on, and to reset to. @defaultValue the first step */
  initial?: Step;
  /** For each step, a check that must pass before moving forward from it. */
  guards?: Partial<Record<Step, StepGuard>>;
}

export interface UseStepsResult<Step extends string, Current = Step> {
  /** The current step's name. `undefined` only when there are no steps. */
  step: Current;
  /** Its position, counted from 0. */
  index: number;
  /** Whether there is no step before this one. */
  isFirst: boolean;
  /** Whether there is no step after this one. */
  isLast: boolean;
  /** True while an asynchronous guard is deciding. */
  pending: boolean;
  /** What a guard threw. The step stays where it was. */
  error: Error | undefined;
  /** Moves on if the guard agrees, and resolves to whether it moved. */
  next: () => Promise<boolean>;
  /** Moves back one step, with no guard. */
  back: () => void;
  /** Goes to a step, stopping at any guard that refuses on the way forward. Resolves to whether it arrived. */
  goTo: (step: Step) => Promise<boolean>;
  /** Goes back to the latest `initial`. */
  reset: () => void;
}

type CurrentStep<Steps extends readonly string[]> = Steps extends readonly [
  string,
  ...string[],
]
  ? Steps[number]
  : Steps[number] | undefined;

/**
 * Walks through named steps, with checks that can hold the user on a step.
 *
 * @param steps The steps' names in order, each used once. The list may change between renders.
 * @param options Where to start, and the guards.
 *
 * @example
 * const { step, next, back } = useSteps(['address', 'payment', 'review'], {
 *   guards: { address: () => postcode !== '' },
 * });
 */
export function useSteps<const Steps extends readonly string[]>(
  steps: Steps,
  options: UseStepsOptions<Steps[number]> = {},
): UseStepsResult<Steps[number], CurrentStep<Steps>> {
  type Step = Steps[number];
  const { initial, guards } = options;
  const { run, cancel, pending, error } = useSingleTask();

  // The name leads, so adding a step earlier in the list doesn't move the
  // user. The index is for when the current step itself is taken away.
  const [stored, setStored] = useState({ step: initial, index: 0 });
  const found = stored.step === undefined ? -1 : steps.indexOf(stored.step);
  const index =
    found >= 0 ? found : Math.max(0, Math.min(stored.index, steps.length - 1));
  const step: Step | undefined = steps[index];
  if (steps.length > 0 && (step !== stored.step || index !== stored.index)) {
    setStored({ step, index });
  }

  // Actions write here too, so two moves in one event build on each other.
  const position = useRef(index);
  useInsertionEffect(() => {
    position.current = index;
  }, [index, stored]);

  const latest = useLatest({ steps, initial, guards });

  const actions = useMemo(() => {
    const indexOf = (name?: Step): number =>
      name === undefined ? -1 : latest.current.steps.indexOf(name);

    function moveTo(index: number): void {
      position.current = index;
      setStored({ step: latest.current.steps[index], index });
    }

    function jumpTo(index: number): void {
      cancel();
      moveTo(Math.max(index, 0));
    }

    /** Asks the current step's guard, and moves one step if it agrees. */
    function forward(signal: AbortSignal): MaybePromise<boolean> {
      const { steps, guards } = latest.current;
      if (position.current >= steps.length - 1) return false;
      const from = steps[position.current] as Step;
      const guard = guards?.[from];
      return andThen(guard ? guard(signal) : true, (allowed) => {
        // The list may have changed while the guard was deciding.
        const [here, to] = latest.current.steps.slice(position.current);
        if (!allowed || signal.aborted || here !== from || to === undefined) {
          return false;
        }
        moveTo(position.current + 1);
        return true;
      });
    }

    function walk(to: Step, signal: AbortSignal): MaybePromise<boolean> {
      const distance = indexOf(to) - position.current;
      if (distance <= 0) return distance === 0;
      return andThen(forward(signal), (moved) => moved && walk(to, signal));
    }

    return {
      next: () => run(forward),
      back: () => jumpTo(position.current - 1),
      reset: () => jumpTo(indexOf(latest.current.initial)),
      goTo: async (to: Step) => {
        const index = indexOf(to);
        if (index > position.current) return run((signal) => walk(to, signal));
        if (index >= 0) jumpTo(index);
        return index >= 0;
      },
    };
  }, [latest, run, cancel]);

  return {
    step: step as CurrentStep<Steps>,
    index,
    isFirst: index === 0,
    isLast: index >= steps.length - 1,
    pending,
    error,
    ...actions,
  };
}
