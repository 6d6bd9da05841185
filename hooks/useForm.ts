import {
  useCallback,
  useMemo,
  useRef,
  useState,
  type SetStateAction,
} from 'react';
import {
  choiceProps,
  focusFirst,
  orInitial,
  readChoice,
  readField,
  valueProps,
  type FieldChangeHandler,
  type ValueProps,
} from './field';
import { useFormStore, type FieldName, type FormTouched } from './formState';
import {
  validateForm,
  type FormErrors,
  type FormValidator,
  type RuleMemory,
} from './formValidation';
import { andThen } from './maybeAsync';
import { sameData } from './sameData';
import { useSingleTask } from './singleTask';
import { useLatest } from './useLatest';
import { useValidator } from './useValidator';

export type { FieldRules, FormErrors } from './formValidation';

export interface UseFormOptions<Values, Output = Values> {
  /** Every field's starting value. Its type decides how the field is read. */
  initialValues: Values;
  /** Rules for each field, a function that returns messages by field, or a Standard Schema. */
  validate?: FormValidator<Values, Output>;
  /** Values from outside the form that `validate` reads. A change validates again. @defaultValue [] */
  deps?: readonly unknown[];
  /** Receives valid values, as parsed by the schema if there is one. May be async, and may throw. */
  onSubmit: (
    values: NoInfer<Output>,
    form: Pick<UseFormResult<NoInfer<Values>>, 'reset' | 'setError'>,
  ) => unknown;
}

interface CommonFieldProps {
  /** The field's name, by which a failed submit finds the control to focus. */
  name: string;
  /** Stores what the control now holds. */
  onChange: FieldChangeHandler;
  /** Marks the field as touched. */
  onBlur: () => void;
  /** True when the field is both touched and wrong. */
  'aria-invalid': true | undefined;
}

type Choice<T> = T extends readonly (infer Item)[] ? Item : T;

export interface FieldBinder<Values> {
  <Name extends FieldName<Values>>(
    name: Name,
  ): CommonFieldProps & ValueProps<Values[Name]>;
  <Name extends FieldName<Values>>(
    name: Name,
    choice: Choice<Values[Name]>,
  ): CommonFieldProps & { value: string; checked: boolean };
}

export interface UseFormResult<Values> {
  /** The current values. */
  values: Values;
  /** A message for each wrong field, touched or not. `root` is for the whole form. */
  errors: FormErrors<Values>;
  /** The fields that the user has left, or has tried to submit. */
  touched: FormTouched<Values>;
  /** Whether the values differ from the latest `initialValues`. */
  dirty: boolean;
  /** True while the current values are being checked. */
  validating: boolean;
  /** True from a submit until `onSubmit` has finished. */
  submitting: boolean;
  /** What `onSubmit` or `validate` threw. */
  error: Error | undefined;
  /** Returns the props for a control. For a radio button, or one checkbox of a group, pass its choice too. */
  field: FieldBinder<Values>;
  /** Sets one field, from a value or an updater. */
  setValue: <Name extends FieldName<Values>>(
    name: Name,
    next: SetStateAction<Values[Name]>,
  ) => void;
  /** Shows a message, such as a server's, until the field changes or the next submit. */
  setError: (name: FieldName<Values> | 'root', message: string) => void;
  /** Touches some fields, or all, and resolves to whether they are valid. Rejects if `validate` throws. */
  check: (names?: readonly FieldName<Values>[]) => Promise<boolean>;
  /** Validates, calls `onSubmit`, and resolves to whether both went through. Never rejects. */
  handleSubmit: (event?: {
    preventDefault: () => void;
    currentTarget?: unknown;
  }) => Promise<boolean>;
  /** Goes back to the latest `initialValues`, with nothing touched. */
  reset: () => void;
}

/**
 * Keeps a form's values, validates them as they change, and submits them once.
 *
 * @param options The starting values, how to check them and what to do with them.
 *
 * @example
 * const { field, handleSubmit } = useForm({
 *   initialValues: { email: '' },
 *   validate: { email: (text) => !text && 'Enter your address.' },
 *   onSubmit: ({ email }) => subscribe(email),
 * });
 * <form onSubmit={handleSubmit}><input {...field('email')} /></form>;
 */
export function useForm<Values extends object, Output = Values>(
  options: UseFormOptions<Values, Output>,
): UseFormResult<Values> {
  const { initialValues, validate, deps = [], onSubmit } = options;
  const [state, store] = useFormStore(initialValues);
  const { values, touched, reported, checked } = state;
  const { run, cancel, pending, error } = useSingleTask();

  // Earlier answers hold only while the rules depend on the same things.
  const [scope, setScope] = useState({ deps, memory: new Map() as RuleMemory });
  if (!sameData(scope.deps, deps)) {
    setScope({ deps, memory: new Map() });
    store.note({ checked: undefined });
  }
  const { memory } = scope;
  const latest = useLatest({ initialValues, validate, onSubmit, memory });

  // To useValidator, the form is one value whose message is all its errors.
  const live = useValidator<Values, FormErrors<Values>>(
    values,
    [
      (all, { signal }) =>
        andThen(
          validateForm(all, validate, signal, memory),
          (verdict) => verdict.errors,
        ),
    ],
    { deps, keepPrevious: true },
  );
  const found = checked ? checked.errors : live.message;
  const errors = useMemo(() => ({ ...found, ...reported }), [found, reported]);

  const sending = useRef(false);
  const actions = useMemo(() => {
    const { setValue, setError } = store;

    // Once the values are on their way, a reset must not allow a second submit.
    function reset(): void {
      store.reset();
      if (!sending.current) cancel();
    }

    /** Validates afresh: a server may have changed its mind since. */
    async function inspect(
      signal: AbortSignal,
      names?: readonly string[],
    ): Promise<{ wrong: string[]; output: unknown }> {
      const all = store.read();
      const { validate, memory } = latest.current;
      memory.clear();
      const { errors, output } = await validateForm(
        all,
        validate,
        signal,
        memory,
      );
      const wrong = Object.keys(errors ?? {});
      if (!signal.aborted)
        store.touch(names ?? [...Object.keys(all), ...wrong]);
      if (!signal.aborted && all === store.read()) {
        store.note({ checked: { errors } });
      }
      return { wrong: wrong.filter((n) => names?.includes(n) ?? true), output };
    }

    const check: UseFormResult<Values>['check'] = async (names) => {
      const { wrong } = await inspect(new AbortController().signal, names);
      return wrong.length === 0;
    };

    const handleSubmit: UseFormResult<Values>['handleSubmit'] = (event) => {
      event?.preventDefault();
      const form = event?.currentTarget;
      return run(async (signal) => {
        store.note({ reported: {} });
        const { wrong, output } = await inspect(signal);
        if (signal.aborted) return false;
        if (wrong.length > 0) {
          focusFirst(form, wrong);
          return false;
        }
        sending.current = true;
        try {
          await latest.current.onSubmit(output as Output, { reset, setError });
        } finally {
          sending.current = false;
        }
        return true;
      });
    };

    return { setValue, setError, reset, check, handleSubmit };
  }, [latest, store, run, cancel]);

  // Called during render, so it has to change when what it returns does.
  const field = useCallback(
    (name: FieldName<Values>, choice?: unknown): CommonFieldProps => ({
      name,
      ...(choice === undefined
        ? valueProps<unknown>(values[name])
        : choiceProps(values[name], choice)),
      onChange: ({ target }) =>
        store.setValue(name, (current) => {
          const next =
            choice === undefined
              ? readField(target, current)
              : readChoice(target, current, choice);
          return orInitial(next, latest.current.initialValues[name]);
        }),
      onBlur: () => store.touch([name]),
      'aria-invalid': touched[name] && errors[name] ? true : undefined,
    }),
    [values, touched, errors, store, latest],
  );

  return {
    values,
    errors,
    touched,
    dirty: !sameData(values, initialValues),
    validating: live.validating,
    submitting: pending,
    error: error ?? (checked ? undefined : live.error),
    field: field as FieldBinder<Values>,
    ...actions,
  };
}
