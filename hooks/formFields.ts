import { useMemo } from 'react';
import {
  choiceProps,
  valueProps,
  type FieldChangeHandler,
  type ValueProps,
} from './field';
import { getAt, own, type FieldName, type ValueAt } from './fieldPath';
import type { FileInputProps } from './fileInput';
import type { Bindings, Handlers } from './formBindings';
import type { ByName } from './formState';

interface CommonProps {
  /** The field's name, by which a failed submit finds the control to focus. */
  name: string;
  /** Marks the field as touched. */
  onBlur: () => void;
  /** True when the field is both touched and wrong. */
  'aria-invalid': true | undefined;
}

interface CommonFieldProps extends CommonProps {
  /** Stores what the control now holds. */
  onChange: FieldChangeHandler;
}

export type FileFieldProps = CommonProps & FileInputProps;

export interface ValueFieldProps<T> extends CommonProps {
  /** The field's value, exactly as it is stored. */
  value: T;
  /** Stores a new value. */
  onChange: (value: T) => void;
}

type Choice<T> = T extends readonly (infer Item)[] ? Item : T;
type ChoiceProps = CommonFieldProps & { value: string; checked: boolean };

export interface FieldBinder<Values> {
  <Name extends keyof Values & string>(
    name: Name,
  ): CommonFieldProps & ValueProps<Values[Name]>;
  <Name extends FieldName<Values>>(
    name: Name,
  ): CommonFieldProps & ValueProps<ValueAt<Values, Name>>;
  <Name extends FieldName<Values>>(
    name: Name,
    choice: Choice<ValueAt<Values, Name>>,
  ): ChoiceProps;
  <Name extends keyof Values & string>(
    name: Name,
    choice: Choice<Values[Name]>,
  ): ChoiceProps;
}

interface Binders {
  field: (name: string, choice?: unknown) => CommonFieldProps;
  fileField: (name: string) => FileFieldProps;
  valueField: (name: string) => ValueFieldProps<unknown>;
}

/** They are called during render, so they change when what they return does. */
export function useBinders(
  bindings: Bindings,
  values: object,
  touched: ByName<boolean>,
  errors: ByName<string>,
): Binders {
  return useMemo(() => {
    function bind<Props extends object>(
      name: string,
      props: (value: unknown, handlers: Handlers) => Props,
    ): CommonProps & Props {
      const handlers = bindings.of(name);
      const invalid = own(errors, name) && own(touched, name);
      return {
        name,
        onBlur: handlers.onBlur,
        'aria-invalid': invalid ? true : undefined,
        ...props(getAt(values, name), handlers),
      };
    }
    return {
      field: (name, choice) =>
        bind(name, (value, { onEvent, onChoice }) =>
          choice === undefined
            ? { onChange: onEvent, ...valueProps(value) }
            : { onChange: onChoice(choice), ...choiceProps(value, choice) },
        ),
      fileField: (name) =>
        bind(name, (value, { onEvent, file }) => ({
          onChange: onEvent,
          ...file(value),
        })),
      valueField: (name) =>
        bind(name, (value, { onValue }) => ({ value, onChange: onValue })),
    };
  }, [bindings, values, touched, errors]);
}
