import { FastField, Form, Formik, type FastFieldProps } from 'formik';
import type { ReactNode } from 'react';
import { Field, noDigits, showSubmitted, type FormProps, type Values } from '../scenarios/form';

function validate(values: Values): Values {
  const errors: Values = {};
  for (const [name, text] of Object.entries(values)) {
    const message = noDigits(text);
    if (message) errors[name] = message;
  }
  return errors;
}

/** FastField is Formik's field for large forms. It renders only when its own state changes. */
export default function App({ names, initialValues }: FormProps): ReactNode {
  return (
    <Formik initialValues={initialValues} validate={validate} onSubmit={showSubmitted}>
      <Form>
        {names.map((name) => (
          <FastField key={name} name={name}>
            {({ field, meta }: FastFieldProps<string>) => <Field {...field} error={meta.error} />}
          </FastField>
        ))}
      </Form>
    </Formik>
  );
}
