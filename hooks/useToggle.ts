import {
  useCallback,
  useState,
  type Dispatch,
  type SetStateAction,
} from 'react';

export type UseToggleResult = [
  on: boolean,
  toggle: () => void,
  set: Dispatch<SetStateAction<boolean>>,
];

/**
 * Keeps a boolean that you can flip or set.
 *
 * @param initial The value to start from.
 * @returns The value, a function that flips it, and a setter that takes a
 * boolean or an updater.
 *
 * @example
 * const [open, toggle, setOpen] = useToggle();
 */
export function useToggle(initial: boolean = false): UseToggleResult {
  const [on, set] = useState(initial);

  // Takes no argument, so `onClick={toggle}` can't store the click event.
  const toggle = useCallback(() => set((current) => !current), []);

  return [on, toggle, set];
}
