import type { ComponentType, ReactNode, RefCallback } from 'react';

export type Resource = 'timer' | 'listener' | 'observer' | 'socket' | 'request';

export interface Input {
  /** 0 at first, and 1 once the component has been given new props. */
  n: number;
  /** Different for each mounted component, to keep shared caches apart. */
  id: string;
}

/** How the conformance suite uses one export. */
export interface Entry<Result = unknown> {
  /** Calls the hook, with every callback and option written inline. */
  use: (input: Input) => Result;
  /** Calls actions, leaving as much work pending as it can. */
  exercise?: (result: Result) => unknown;
  /** Picks the ref to put on an element. */
  ref?: (result: Result) => RefCallback<HTMLDivElement>;
  wrapper?: ComponentType<{ children: ReactNode }>;
  /** What the hook must be seen to hold while mounted, so that "nothing left" means something. */
  holds?: Resource[];
  /** Functions in the result that are not actions, and may change with the state. */
  notActions?: string[];
}

/** Infers the result's type for `exercise` and `ref`. */
export function entry<Result>(description: Entry<Result>): Entry {
  return description as Entry;
}
