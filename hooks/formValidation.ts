import { andThen, isPromise, type MaybePromise } from './maybeAsync';
import { runRules, type Rule, type RuleContext } from './rules';

/** A message for each wrong field. `root` is about the form as a whole. */
export type FormErrors<Values> = Partial<Record<keyof Values | 'root', string>>;

export interface FieldRuleContext<Values> extends RuleContext {
  /** All the form's values, for a rule that compares fields. */
  readonly values: Values;
}

type FieldRule<Values, Name extends keyof Values> = Rule<
  Values[Name],
  string,
  FieldRuleContext<Values>
>;

export type FieldRules<Values> = {
  [Name in keyof Values]?:
    FieldRule<Values, Name> | readonly FieldRule<Values, Name>[];
};

type Messages<Values> = Partial<
  Record<keyof Values | 'root', string | false | null>
>;

export type ValidateFunction<Values> = (
  values: Values,
  context: RuleContext,
) => MaybePromise<Messages<Values> | undefined | void>;

interface SchemaIssue {
  /** What is wrong. */
  readonly message: string;
  /** Where it is wrong. The first key names the field. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

/** The part of the Standard Schema interface that a form needs. */
export interface StandardSchema<Output> {
  readonly '~standard': {
    readonly types?: { readonly output: Output };
    readonly validate: (value: unknown) => MaybePromise<{
      readonly value?: unknown;
      readonly issues?: readonly SchemaIssue[];
    }>;
  };
}

export type FormValidator<Values, Output> =
  | StandardSchema<Output>
  | ValidateFunction<NoInfer<Values>>
  | FieldRules<NoInfer<Values>>;

/** What slow rules last said about each field, and of which value. */
export type RuleMemory = Map<string, { value: unknown; message?: string }>;

interface Verdict<Values> {
  /** Left out when the values are valid. */
  errors?: FormErrors<Values>;
  /** The values as a schema has parsed them, or else unchanged. */
  output: unknown;
}

/** Runs any of the three kinds of validator, and gives one kind of answer. */
export function validateForm<Values extends object>(
  values: Values,
  validator: FormValidator<Values, unknown> = {},
  signal: AbortSignal,
  memory?: RuleMemory,
): MaybePromise<Verdict<Values>> {
  // First, because some libraries' schemas are functions too.
  if ('~standard' in validator) {
    const schema = validator as StandardSchema<unknown>;
    return andThen(schema['~standard'].validate(values), (result) => ({
      errors: result.issues && fromIssues(result.issues),
      output: result.value,
    }));
  }
  const messages =
    typeof validator === 'function'
      ? validator(values, { signal })
      : runFieldRules(values, validator, signal, memory);
  return andThen(messages, (found) => {
    const wrong = Object.entries(found ?? {}).filter(([, message]) => message);
    const errors = Object.fromEntries(wrong) as FormErrors<Values>;
    return { errors: wrong.length > 0 ? errors : undefined, output: values };
  });
}

function fromIssues<Values>(
  issues: readonly SchemaIssue[],
): FormErrors<Values> {
  const entries = issues.map(({ message, path }) => {
    const first = path?.[0] ?? 'root';
    return [typeof first === 'object' ? first.key : first, message];
  });
  // Reversed, so that a field's first issue is the one that is kept.
  return Object.fromEntries(entries.reverse());
}

function runFieldRules<Values extends object>(
  values: Values,
  rules: FieldRules<Values>,
  signal: AbortSignal,
  memory?: RuleMemory,
): MaybePromise<Messages<Values>> {
  const names = Object.keys(rules) as (keyof Values & string)[];

  const results = names.map((name) => {
    const value = values[name];
    const known = memory?.get(name);
    if (known && Object.is(known.value, value)) return known.message;

    let readsOtherFields = false;
    const list = [rules[name] ?? []].flat() as FieldRule<Values, typeof name>[];
    const result = runRules(value, list, {
      signal,
      get values() {
        readsOtherFields = true;
        return values;
      },
    });
    if (!isPromise(result)) return result;

    // Remembered, so that typing in one field doesn't ask the server about
    // another one all over again.
    const remembered = Promise.resolve(result).then((message) => {
      if (!signal.aborted && !readsOtherFields) {
        memory?.set(name, { value, message });
      }
      return message;
    });
    // If a later field's rule throws, nothing else is left to await this.
    remembered.catch(() => {});
    return remembered;
  });

  return andThen<unknown[], Messages<Values>>(
    results.some(isPromise) ? Promise.all(results) : results,
    (messages) =>
      Object.fromEntries(
        names.map((name, i) => [name, messages[i]]),
      ) as Messages<Values>,
  );
}
