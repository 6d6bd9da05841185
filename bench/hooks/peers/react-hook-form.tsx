import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { Field, noDigits, showSubmitted, type FormProps } from '../scenarios/form';

/** `register` leaves the inputs uncontrolled, so a key renders nothing unless an error changes. */
export default function App({ names, initialValues }: FormProps): ReactNode {
  const {
    register,
    handleSubmit,
    formState: { errors },
  } = useForm({ defaultValues: initialValues, mode: 'onChange' });
  return (
    <form onSubmit={handleSubmit(showSubmitted)}>
      {names.map((name) => (
        <Field
          key={name}
          {...register(name, { validate: noDigits })}
          error={errors[name]?.message}
        />
      ))}
    </form>
  );
}
