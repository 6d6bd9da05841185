import { getAt, isWithin } from './fieldPath';
import type { Validation } from './formErrors';
import type { FormStore } from './formState';

export interface Inspector {
  /** Validates, and touches `names` and the fields inside them, or all. */
  inspect: (
    signal: AbortSignal,
    names?: readonly string[],
  ) => ReturnType<Validation['inspect']>;
  /** The same, as a yes or no. */
  check: (names?: readonly string[]) => Promise<boolean>;
  /** Makes each `check` that is under way touch nothing, and say no. */
  abort: () => void;
}

/** Validates on demand. `bound` gives the names that controls have been given. */
export function createInspector(
  store: FormStore,
  validation: Validation,
  bound: () => string[],
): Inspector {
  const checking = new Set<AbortController>();

  async function inspect(
    signal: AbortSignal,
    names?: readonly string[],
  ): ReturnType<Validation['inspect']> {
    const result = await validation.inspect(signal);
    const { values } = store.get();
    const wanted = (name: string): boolean =>
      names?.some((parent) => isWithin(values, name, parent)) ?? true;
    const wrong = result.wrong.filter(wanted);
    const inside = bound().filter(
      (name) => wanted(name) && getAt(values, name) !== undefined,
    );
    if (!signal.aborted) {
      store.touch([...(names ?? Object.keys(values)), ...inside, ...wrong]);
    }
    return { ...result, wrong };
  }

  const check: Inspector['check'] = async (names) => {
    const controller = new AbortController();
    checking.add(controller);
    try {
      const { wrong } = await inspect(controller.signal, names);
      return wrong.length === 0 && !controller.signal.aborted;
    } finally {
      checking.delete(controller);
    }
  };

  const abort = (): void => checking.forEach((each) => each.abort());
  return { inspect, check, abort };
}
