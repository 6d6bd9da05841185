import { expand, getAt, own } from './fieldPath';
import type { ByName } from './formState';
import {
  wholeFormCheck,
  type FieldRuleContext,
  type Findings,
} from './formValidation';
import { isPromise, type MaybePromise } from './maybeAsync';
import { runRules, type Rule } from './rules';
import { sameData } from './sameData';
import { toError } from './toError';

/** A field's message, or what a function or schema found in the whole form. */
type Answer = string | Findings | undefined;
type Context = FieldRuleContext<object>;

/** One run of a field's rules, or of the whole form's validator. */
interface Check {
  /** The field's name. Nothing for the whole form. */
  name: string | undefined;
  value: unknown;
  answer?: Answer;
  error?: Error;
  /** Set if a rule made the check wait. `done` never rejects. */
  slow?: { watch: Watch; done: Promise<void>; pending: boolean };
}

/** The second argument for rules, and what they did with it. */
interface Watch {
  context: Context;
  controller: AbortController;
  /** All the values, if a rule looked at them. */
  read?: object;
}

function createWatch(values: object): Watch {
  const controller = new AbortController();
  const context = {
    signal: controller.signal,
    get values() {
      watch.read = values;
      return values;
    },
  };
  const watch: Watch = { context, controller };
  return watch;
}

export type Checks = readonly Check[];

/**
 * Starts every check. A slow one from `earlier` that still applies is kept, so
 * typing in one field doesn't ask the server about another all over again.
 */
export function startChecks(
  values: object,
  validator: object = {},
  earlier: Checks = [],
): Checks {
  const known = new Map(
    earlier
      .filter(({ slow }) => slow && !slow.watch.context.signal.aborted)
      .map((check) => [check.name, check]),
  );
  // Making one is slower than most rules, so it is reused until a check waits.
  let watch = createWatch(values);

  function start(
    name: string | undefined,
    value: unknown,
    run: (context: Context) => MaybePromise<Answer>,
  ): Check {
    const old = known.get(name);
    const applies =
      old &&
      sameData(old.value, value) &&
      sameData(old.slow?.watch.read ?? values, values);
    if (applies) return old;

    const check: Check = { name, value };
    const fail = (reason: unknown): void => {
      check.error = toError(reason);
    };
    try {
      watch.read = undefined;
      const result = run(watch.context);
      if (!isPromise(result)) {
        check.answer = result;
        return check;
      }
      const done = Promise.resolve(result)
        .then((answer) => void (check.answer = answer), fail)
        .then(() => void (slow.pending = false));
      const slow: Check['slow'] & object = { watch, done, pending: true };
      check.slow = slow;
      watch = createWatch(values);
    } catch (reason) {
      fail(reason);
    }
    return check;
  }

  const whole = wholeFormCheck(validator);
  if (whole) {
    return [start(undefined, values, ({ signal }) => whole(values, signal))];
  }
  const checks: Check[] = [];
  for (const [pattern, rules = []] of Object.entries(validator)) {
    const list: Rule<unknown, string, Context>[] = Array.isArray(rules)
      ? rules
      : [rules];
    for (const name of expand(values, pattern)) {
      const value = getAt(values, name);
      checks.push(
        start(name, value, (context) => runRules(value, list, context)),
      );
    }
  }
  return checks;
}

/** Aborts the checks that are still waiting, except those in `keep`. */
export function abortChecks(checks: Checks, keep: Checks = []): void {
  const waiting = (list: Checks): Checks =>
    list.filter(({ slow }) => slow?.pending);
  const kept = new Set(waiting(keep));
  for (const check of waiting(checks)) {
    if (!kept.has(check)) check.slow?.watch.controller.abort();
  }
}

/** The messages so far. A check that is still waiting keeps its last one. */
export function messagesOf(
  checks: Checks,
  last: ByName<string>,
): ByName<string> {
  const entries: [string, string][] = [];
  for (const { name, answer, slow } of checks) {
    if (name === undefined) {
      return answer ? ((answer as Findings).errors ?? {}) : last;
    }
    const message = slow?.pending ? own(last, name) : answer;
    if (message) entries.push([name, message as string]);
  }
  return Object.fromEntries(entries);
}

/** What to submit, once the checks have passed. */
export function outputOf([first]: Checks, values: object): unknown {
  const whole = first && first.name === undefined;
  return whole ? (first.answer as Findings).output : values;
}
