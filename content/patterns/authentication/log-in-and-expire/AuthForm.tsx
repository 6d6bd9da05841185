import type { ReactNode } from 'react';
import { useForm } from '@/hooks/useForm';
import { useToggle } from '@/hooks/useToggle';
import { useAuth } from './useAuth';

export function AuthForm(): ReactNode {
  const { status, logIn, signUp } = useAuth();
  const [isNew, toggleNew] = useToggle();
  const { field, handleSubmit, submitting, error } = useForm({
    initialValues: { name: '', email: 'amara@example.com', password: '' },
    onSubmit: ({ name, ...login }) =>
      isNew ? signUp({ name, ...login }) : logIn(login),
  });

  return (
    <form onSubmit={handleSubmit}>
      {status === 'expired' && (
        <p role="status">Your session has expired. Log in again.</p>
      )}
      <label>
        <input type="checkbox" checked={isNew} onChange={toggleNew} />I am new
        here
      </label>
      {isNew && (
        <label>
          Name
          <input required {...field('name')} />
        </label>
      )}
      <div className="grid">
        <label>
          Email
          <input type="email" required {...field('email')} />
        </label>
        <label>
          Password
          <input type="password" required {...field('password')} />
        </label>
      </div>
      {error && <p role="alert">{error.message}</p>}
      <button type="submit" aria-busy={submitting}>
        {isNew ? 'Sign up' : 'Log in'}
      </button>
    </form>
  );
}
