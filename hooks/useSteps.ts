import { useMemo } from 'react';
import { andThen, type MaybePromise } from './maybeAsync';
import { useSingleTask } from './singleTask';
import { useStepPosition } from './stepPosition';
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
  const [index, position] = useStepPosition(steps, initial);
  const latest = useLatest({ steps, initial, guards });

  const actions = useMemo(() => {
    const indexOf = (name?: Step): number =>
      name === undefined ? -1 : latest.current.steps.indexOf(name);

    function jumpTo(index: number): void {
      cancel();
      position.moveTo(Math.max(index, 0));
    }

    /** Asks the current step's guard, and moves one step if it agrees. */
    function forward(signal: AbortSignal): MaybePromise<boolean> {
      const { steps, guards } = latest.current;
      if (position.read() >= steps.length - 1) return false;
      const from = steps[position.read()] as Step;
      // A step may have the name of something inherited, such as "valueOf".
      const guard = guards && Object.hasOwn(guards, from) && guards[from];
      return andThen(guard ? guard(signal) : true, (allowed) => {
        // The list may have changed while the guard was deciding.
        const [here, to] = latest.current.steps.slice(position.read());
        if (!allowed || signal.aborted || here !== from || to === undefined) {
          return false;
        }
        position.moveTo(position.read() + 1);
        return true;
      });
    }

    const walk = (to: Step, signal: AbortSignal): MaybePromise<boolean> => {
      const distance = indexOf(to) - position.read();
      if (distance <= 0) return distance === 0;
      return andThen(forward(signal), (moved) => moved && walk(to, signal));
    };

    return {
      next: () => run(forward),
      back: () => jumpTo(position.read() - 1),
      reset: () => jumpTo(indexOf(latest.current.initial)),
      goTo: async (to: Step) => {
        const index = indexOf(to);
        if (index > position.read()) return run((signal) => walk(to, signal));
        if (index >= 0) jumpTo(index);
        return index >= 0;
      },
    };
  }, [latest, position, run, cancel]);

  return {
    step: steps[index] as CurrentStep<Steps>,
    index,
    isFirst: index === 0,
    isLast: index >= steps.length - 1,
    pending,
    error,
    ...actions,
  };
}
