import { useState, type SetStateAction } from 'react';
import type { FieldName, NameOf, ValueAt } from './fieldPath';
import type { FileValue } from './fileInput';
import { createBindings } from './formBindings';
import { useFormValidation } from './formErrors';
import {
  useBinders,
  type FieldBinder,
  type FileFieldProps,
  type ValueFieldProps,
} from './formFields';
import { createInspector } from './formInspector';
import { useNotes } from './formNotes';
import { useFormStore, type FormTouched } from './formState';
import { useFormSubmit } from './formSubmit';
import type { FormErrors, FormValidator } from './formValidation';
import { sameData } from './sameData';

export type { FieldName } from './fieldPath';
export type {
  FieldBinder,
  FileFieldProps,
  ValueFieldProps,
} from './formFields';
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

interface SetValue<Values> {
  <Name extends FieldName<Values>>(
    name: Name,
    next: SetStateAction<ValueAt<Values, Name>>,
  ): void;
  <Name extends keyof Values & string>(
    name: Name,
    next: SetStateAction<Values[Name]>,
  ): void;
}

interface Reset<Values> {
  (values: Values): void;
  (): void;
}

export interface UseFormResult<Values> {
  /** The current values. */
  values: Values;
  /** A message for each wrong field by its name or path, touched or not. `root` is for the whole form. */
  errors: FormErrors<Values>;
  /** The fields that the user has left, or has tried to submit. */
  touched: FormTouched<Values>;
  /** Whether the values differ from the starting ones: the latest `initialValues`, or what `reset` was given since. */
  dirty: boolean;
  /** True while the current values are being checked. */
  validating: boolean;
  /** True from a submit until `onSubmit` has finished. */
  submitting: boolean;
  /** What `onSubmit` or `validate` threw. */
  error: Error | undefined;
  /** Returns the props for a control. For a radio button, or one checkbox of a group, pass its choice too. */
  field: FieldBinder<Values>;
  /** Returns the props for a file input. The field holds a `File` or `null`, or a list of files. */
  fileField: (name: NameOf<Values, FileValue>) => FileFieldProps;
  /** Returns the props for a component that calls `onChange` with a value, not an event. */
  valueField: <Name extends FieldName<Values>>(
    name: Name,
  ) => ValueFieldProps<ValueAt<Values, Name>>;
  /** Sets one field, from a value or an updater. */
  setValue: SetValue<Values>;
  /** Shows a message, such as a server's, until the field changes or the next submit. */
  setError: (name: FieldName<Values> | 'root', message: string) => void;
  /** Touches some fields, or all, and resolves to whether they are valid. Rejects if `validate` throws. */
  check: (names?: readonly FieldName<Values>[]) => Promise<boolean>;
  /** Validates, calls `onSubmit`, and resolves to whether both went through. Never rejects. */
  handleSubmit: (event?: {
    preventDefault: () => void;
    currentTarget?: unknown;
  }) => Promise<boolean>;
  /** Submits as `handleSubmit` does, for React 19's `<form action>`. Never rejects. */
  action: () => Promise<void>;
  /** Goes back to the starting values, with nothing touched. Pass values to make them the starting ones. */
  reset: Reset<Values>;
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
  const [state, store, dirty] = useFormStore(initialValues);
  const { values, verdict } = state;
  const validation = useFormValidation(store, { validate, deps });
  const [bindings] = useState(() => createBindings(store, validation.update));
  const [inspector] = useState(() =>
    createInspector(store, validation, bindings.names),
  );
  const submission = useFormSubmit(store, inspector, { onSubmit, values });

  const [errors, touched] = useNotes(state);
  const binders = useBinders(bindings, values, touched, errors);
  const current = verdict?.values === values && sameData(verdict.deps, deps);

  const form: Record<keyof UseFormResult<Values>, unknown> = {
    values,
    errors,
    touched,
    dirty,
    validating: !current || verdict.pending,
    ...binders,
    setValue: store.setValue,
    setError: store.setError,
    check: inspector.check,
    ...submission,
    error: submission.error ?? (current ? verdict.error : undefined),
  };
  // The parts know fields only as strings. This ties their names to `Values`.
  return form as UseFormResult<Values>;
}
