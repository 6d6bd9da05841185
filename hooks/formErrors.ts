import { useEffect, useState } from 'react';
import { useEffectBeforePaint } from './beforePaint';
import { getAt } from './fieldPath';
import {
  abortChecks,
  messagesOf,
  outputOf,
  startChecks,
  type Checks,
} from './formChecks';
import type { FormStore } from './formState';
import { sameData } from './sameData';
import { useLatest } from './useLatest';

interface Settings {
  validate: object | undefined;
  deps: readonly unknown[];
}

export interface Validation {
  /** Validates the current values now. Slow answers follow as they arrive. */
  update: () => void;
  /** Validates afresh, since a server may have changed its mind. Rejects if a rule throws. */
  inspect: (
    signal: AbortSignal,
  ) => Promise<{ wrong: string[]; output: unknown }>;
}

interface Lifecycle {
  afterRender: () => void;
  pause: () => void;
}

function createValidation(
  store: FormStore,
  latest: { readonly current: Settings },
): Validation & Lifecycle {
  let checks: Checks = [];
  /** What `checks` were started with. */
  let used: (Settings & { values: object }) | undefined;
  /** The values of the last render that was validated. */
  let rendered: object | undefined;

  store.followers.add((rename) => {
    for (const check of checks) {
      if (check.name === undefined) continue;
      const name = rename(check.name);
      if (name === undefined) check.slow?.watch.controller.abort();
      else check.name = name;
    }
  });

  /** Shows what `next` has found. If that is nothing new, nothing renders. */
  function show(next: Checks, values: object, settings: Settings): void {
    abortChecks(checks, next);
    checks = next;
    used = { ...settings, values };
    const state = store.get();
    const found = messagesOf(checks, state.found);
    if (!sameData(found, state.found)) store.patch({ found });
    const verdict = {
      values,
      deps: settings.deps,
      pending: checks.some(({ slow }) => slow?.pending),
      error: checks.find(({ error }) => error)?.error,
    };
    if (state.verdict?.values !== values || !sameData(verdict, state.verdict)) {
      store.patch({ verdict });
    }
  }

  function update(): void {
    const { values } = store.get();
    const settings = latest.current;
    const earlier = sameData(used?.deps, settings.deps) ? checks : [];
    const next = startChecks(values, settings.validate, earlier);
    const old = new Set(earlier.filter(({ slow }) => slow));
    for (const check of next) {
      if (!check.slow || old.has(check)) continue;
      const { done, watch } = check.slow;
      void done.then(() => watch.context.signal.aborted || update());
    }
    show(next, values, settings);
  }

  /** Shows fresh answers, except about fields that have changed since. */
  function adopt(fresh: Checks, asked: object, settings: Settings): void {
    const { values } = store.get();
    if (values === asked) return show(fresh, values, settings);
    const unchanged = fresh.filter(
      ({ name, value }) => name !== undefined && value === getAt(values, name),
    );
    checks = [...checks, ...unchanged];
    if (unchanged.length > 0) update();
  }

  const inspect: Validation['inspect'] = async (signal) => {
    const { values } = store.get();
    const settings = latest.current;
    // Apart from the checks above, so that typing meanwhile can't abort these.
    const fresh = startChecks(values, settings.validate);
    signal.addEventListener('abort', () => abortChecks(fresh));
    await Promise.all(fresh.map(({ slow }) => slow?.done));
    if (signal.aborted) return { wrong: [], output: undefined };

    if (sameData(settings.deps, latest.current.deps))
      adopt(fresh, values, settings);
    const failed = fresh.find(({ error }) => error);
    if (failed) throw failed.error;
    const wrong = Object.keys(messagesOf(fresh, {}));
    return { wrong, output: outputOf(fresh, values) };
  };

  function afterRender(): void {
    const { values } = store.get();
    const { validate, deps } = latest.current;
    // A key press is validated before it renders, to save a second render.
    // Rules that are written inline may have seen something new since then.
    const newRules = values !== rendered && validate !== used?.validate;
    rendered = values;
    if (newRules || values !== used?.values || !sameData(deps, used.deps)) {
      update();
    }
  }

  function pause(): void {
    abortChecks(checks);
    // So that the aborted checks start again if the form comes back.
    if (used && store.get().verdict?.pending) used = { ...used, values: {} };
  }

  return { update, inspect, afterRender, pause };
}

/** Keeps the store's errors in step with its values. */
export function useFormValidation(
  store: FormStore,
  settings: Settings,
): Validation {
  const latest = useLatest(settings);
  const [validation] = useState(() => createValidation(store, latest));
  // Before paint, so that synchronous rules never flicker.
  useEffectBeforePaint(() => validation.afterRender());
  useEffect(() => validation.pause, [validation]);
  return validation;
}
