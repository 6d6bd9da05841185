import type { NestedPath, ValueAt } from './fieldPath';
import { andThen, type MaybePromise } from './maybeAsync';
import type { Rule, RuleContext } from './rules';

/** A message for each wrong field, by its name or path. `root` is about the form as a whole. */
export type FormErrors<Values> = Partial<
  Record<keyof Values | NestedPath<Values> | 'root', string>
>;

export interface FieldRuleContext<Values> extends RuleContext {
  /** All the form's values, for a rule that compares fields. */
  readonly values: Values;
}

type RulesFor<Value, Values> =
  | Rule<Value, string, FieldRuleContext<Values>>
  | readonly Rule<Value, string, FieldRuleContext<Values>>[];

/** Rules by field. In a path, `*` stands for every row: `items.*.name`. */
export type FieldRules<Values> = {
  [Name in keyof Values]?: RulesFor<Values[Name], Values>;
} & {
  [Name in NestedPath<Values, '*'>]?: RulesFor<ValueAt<Values, Name>, Values>;
};

type Messages<Values> = Partial<
  Record<keyof Values | NestedPath<Values> | 'root', string | false | null>
>;

export type ValidateFunction<Values> = (
  values: Values,
  context: RuleContext,
) => MaybePromise<Messages<Values> | undefined | void>;

interface SchemaIssue {
  /** What is wrong. */
  readonly message: string;
  /** The keys that lead to the wrong field. */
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
  | NoInfer<FieldRules<Values>>;

export interface Findings {
  errors?: Record<string, string>;
  /** The values as a schema has parsed them, or else unchanged. */
  output: unknown;
}

type WholeFormCheck = (
  values: object,
  signal: AbortSignal,
) => MaybePromise<Findings>;

/** Makes a schema and a function answer alike. Gives nothing for field rules. */
export function wholeFormCheck(validator: object): WholeFormCheck | undefined {
  // First, because some libraries' schemas are functions too.
  const schema = (validator as Partial<StandardSchema<unknown>>)['~standard'];
  if (schema?.validate) {
    return (values) =>
      andThen(schema.validate(values), ({ issues, value }) => ({
        errors: issues && fromIssues(issues),
        output: value,
      }));
  }
  if (typeof validator !== 'function') return undefined;
  const validate = validator as ValidateFunction<object>;
  return (values, signal) =>
    andThen(validate(values, { signal }), (messages) => {
      const wrong = Object.entries(messages ?? {}).filter(([, text]) => text);
      const errors = Object.fromEntries(wrong) as Record<string, string>;
      return { errors, output: values };
    });
}

/** Files each issue under its whole path, and under the path's first key. */
function fromIssues(issues: readonly SchemaIssue[]): Record<string, string> {
  const entries = issues.flatMap(({ message, path = [] }) => {
    const keys = path.map((step) =>
      String(typeof step === 'object' ? step.key : step),
    );
    const names = keys.length > 0 ? [keys[0], keys.join('.')] : ['root'];
    return names.map((name) => [name, message]);
  });
  // Reversed, so that a field's first issue is the one that is kept.
  return Object.fromEntries(entries.reverse());
}
