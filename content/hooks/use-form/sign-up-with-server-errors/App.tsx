import { useState, type ReactNode } from 'react';
import { useForm } from '@/hooks/useForm';
import { Field } from './Field';

export default function App(): ReactNode {
  const [joined, setJoined] = useState(false);

  const { field, errors, error, handleSubmit } = useForm({
    initialValues: { email: 'amara@example.com', password: '', repeat: '' },
    validate: {
      email: (text) => !text.includes('@') && 'Enter an email address.',
      password: (text) => text.length < 8 && 'Use 8 characters or more.',
      repeat: (text, { values }) =>
        text !== values.password && 'The passwords differ.',
    },
    async onSubmit({ email, password }, { setError }) {
      const response = await fetch('/api/signup', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({ name: 'Guest', email, password }),
      });
      const body = await response.json();
      if (response.ok) setJoined(true);
      else if (body.errors?.email) setError('email', body.errors.email);
      else throw new Error(body.message);
    },
  });

  if (joined) return <p role="status">Your account is ready.</p>;

  return (
    <form onSubmit={handleSubmit} noValidate>
      <Field
        label="Email"
        type="email"
        error={errors.email}
        {...field('email')}
      />
      <Field
        label="New password"
        type="password"
        error={errors.password}
        {...field('password')}
      />
      <Field
        label="Repeat it"
        type="password"
        error={errors.repeat}
        {...field('repeat')}
      />
      <button type="submit">Sign up</button>
      {error && <p role="alert">{error.message}</p>}
    </form>
  );
}
