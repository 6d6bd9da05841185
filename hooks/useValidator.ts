import { useEffect, useRef, useState } from 'react';
import { useEffectBeforePaint } from './beforePaint';
import { settle } from './maybeAsync';
import { runRules, type Rule } from './rules';
import { sameData } from './sameData';
import { useLatest } from './useLatest';

export type { Rule, RuleContext } from './rules';

export interface UseValidatorOptions {
  /** Other values that the rules read. A change runs the rules again. @defaultValue [] */
  deps?: readonly unknown[];
  /** Keeps the last `message` while the next check is running. @defaultValue false */
  keepPrevious?: boolean;
}

export interface UseValidatorResult<Message> {
  /** What the first rule to object returned. */
  message: Message | undefined;
  /** True once every rule has passed the current value. */
  valid: boolean;
  /** True until the rules have answered for the current value. */
  validating: boolean;
  /** What a rule threw. The value then counts as not valid. */
  error: Error | undefined;
}

/**
 * Checks a value against a list of rules, each synchronous or asynchronous.
 *
 * @param value The value to check. Arrays and plain objects are compared by what they hold.
 * @param rules Functions that return a message when the value is wrong. They run in order, until one does.
 * @param options What else the rules depend on, and what to show meanwhile.
 *
 * @example
 * const { message } = useValidator(name, [
 *   (text) => text.length < 3 && 'Use three letters or more.',
 *   async (text, { signal }) => (await isTaken(text, signal)) && 'Taken.',
 * ]);
 */
export function useValidator<T, Message = string>(
  value: T,
  rules: readonly Rule<NoInfer<T>, Message>[],
  options: UseValidatorOptions = {},
): UseValidatorResult<Message> {
  const { deps = [], keepPrevious = false } = options;
  const latestRules = useLatest(rules);

  // One object for each distinct question, however often we render.
  const [question, setQuestion] = useState({ value, deps });
  const changed = !sameData(question, { value, deps });
  if (changed) setQuestion({ value, deps });

  const [answer, setAnswer] = useState<{
    question: typeof question;
    message?: Message;
    error?: Error;
  }>();

  const asked = useRef<{
    question: typeof question;
    controller: AbortController;
  }>(undefined);
  const answered = answer?.question === question;

  // Before paint, so that synchronous rules never flicker. React runs this
  // again when it shows a hidden component, which must not ask twice.
  useEffectBeforePaint(() => {
    const last = asked.current;
    const waiting =
      last?.question === question && !last.controller.signal.aborted;
    if (answered || waiting) return;

    last?.controller.abort();
    const controller = new AbortController();
    asked.current = { question, controller };
    const { signal } = controller;
    const reply = (message?: Message, error?: Error): void => {
      if (!signal.aborted) setAnswer({ question, message, error });
    };
    settle(() => runRules(question.value, latestRules.current, { signal }), {
      value: (message) => reply(message),
      error: (error) => reply(undefined, error),
    });
  }, [question, answered, latestRules]);

  // Not in the effect above, which Suspense cleans up to show a fallback.
  useEffect(() => () => asked.current?.controller.abort(), []);

  const current = !changed && answered ? answer : undefined;
  return {
    message: (keepPrevious ? answer : current)?.message,
    valid: current !== undefined && !current.message && !current.error,
    validating: current === undefined,
    error: current?.error,
  };
}
