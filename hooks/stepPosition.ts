import { useInsertionEffect, useMemo, useRef, useState } from 'react';
import { useLatest } from './useLatest';

interface Place {
  step: string | undefined;
  index: number;
  /** How many moves led here. */
  moves: number;
}

interface Position {
  /** The index after the last move, even if React has yet to render it. */
  read: () => number;
  moveTo: (index: number) => void;
}

/**
 * The name leads, so adding a step earlier in the list doesn't move the user.
 * The index is for when the step itself is taken away.
 */
function locate({ step, index }: Place, steps: readonly string[]): number {
  const found = step === undefined ? -1 : steps.indexOf(step);
  return found >= 0 ? found : Math.max(0, Math.min(index, steps.length - 1));
}

/** Keeps a place in a list of names that may change between renders. */
export function useStepPosition(
  steps: readonly string[],
  initial: string | undefined,
): [index: number, position: Position] {
  const [place, setPlace] = useState<Place>({
    step: initial,
    index: 0,
    moves: 0,
  });
  const index = locate(place, steps);
  const step = steps[index];
  if (steps.length > 0 && (step !== place.step || index !== place.index)) {
    setPlace({ ...place, step, index });
  }

  // Moves are written here too, so two in one event build on each other.
  const newest = useRef(place);
  useInsertionEffect(() => {
    // A move that is waiting in a transition is newer than this render.
    if (place.moves === newest.current.moves) newest.current = place;
  }, [place]);

  const latestSteps = useLatest(steps);
  const position = useMemo(
    (): Position => ({
      read: () => locate(newest.current, latestSteps.current),
      moveTo(index) {
        const moves = newest.current.moves + 1;
        newest.current = { step: latestSteps.current[index], index, moves };
        setPlace(newest.current);
      },
    }),
    [latestSteps],
  );

  return [index, position];
}
