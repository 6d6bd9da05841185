import { useMemo, type ReactNode } from 'react';
import { useForm } from '../../../hooks/useForm';
import { Field, noDigits, showSubmitted, type FormProps } from '../scenarios/form';

export default function App({ names, initialValues }: FormProps): ReactNode {
  const validate = useMemo(
    () => Object.fromEntries(names.map((name) => [name, noDigits])),
    [names],
  );
  const { field, errors, handleSubmit } = useForm({
    initialValues,
    validate,
    onSubmit: showSubmitted,
  });
  return (
    <form onSubmit={handleSubmit}>
      {names.map((name) => (
        <Field key={name} {...field(name)} error={errors[name]} />
      ))}
    </form>
  );
}
