import { andThen, type MaybePromise } from './maybeAsync';

export interface RuleContext {
  /** Aborted once the answer is no longer wanted. Pass it to `fetch`. */
  signal: AbortSignal;
}

/** Returns a message when the value is wrong, and nothing when it is right. */
export type Rule<T, Message = string, Context = RuleContext> = (
  value: T,
  context: Context,
) => MaybePromise<Message | false | null | undefined | void>;

/** Runs rules in order until one objects. Waits only if a rule makes it. */
export function runRules<T, Message, Context extends RuleContext>(
  value: T,
  [rule, ...rest]: readonly Rule<T, Message, Context>[],
  context: Context,
): MaybePromise<Message | undefined> {
  if (!rule || context.signal.aborted) return undefined;
  return andThen(
    rule(value, context),
    (message) => message || runRules(value, rest, context),
  );
}
